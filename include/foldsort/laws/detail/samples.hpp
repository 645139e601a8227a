// The inputs that the sampled laws try.
#pragma once

#include <cstdint>

namespace foldsort::laws::detail {

enum class pattern {
  random, // As many possible keys as elements, so some of them tie.
  few_keys,
  falling,
  organ_pipe,
  saw,
  falling_in_pairs, // To reverse this run is to sort it, but not stably.
  rising,
  equal
};
inline constexpr int pattern_count = static_cast<int>(pattern::equal) + 1;

// A list that is never stored: each key is computed from its position, and is less than `length`.
struct sample {
  pattern kind;
  int length;

  constexpr int operator()(int i) const {
    return kind == pattern::random             ? noise(i) % length
           : kind == pattern::few_keys         ? noise(i) % (length < 3 ? length : 3)
           : kind == pattern::falling          ? length - 1 - i
           : kind == pattern::organ_pipe       ? (i < length - i ? i : length - 1 - i)
           : kind == pattern::saw              ? i % (length / 4 + 2)
           : kind == pattern::falling_in_pairs ? (length - 1 - i) / 2
           : kind == pattern::rising           ? i
                                               : 0;
  }

  // Seeded by the length. The multiplier is 2^64 over the golden ratio.
  constexpr int noise(int i) const {
    constexpr std::uint64_t golden = 0x9E3779B97F4A7C15U;
    std::uint64_t z = (static_cast<std::uint64_t>(length) << 32U) + static_cast<std::uint64_t>(i);
    return z *= golden, z = (z ^ z >> 29U) * golden, z = (z ^ z >> 32U) * golden,
                        static_cast<int>(z >> 33U);
  }
};

constexpr bool is_power_of_two(int n) { return (n & (n - 1)) == 0; }

// Sorters change their method at such lengths, and may be wrong by one about it.
constexpr bool is_by_a_threshold(int length) {
  return detail::is_power_of_two(length - 1) || detail::is_power_of_two(length) ||
         detail::is_power_of_two(length + 1) || length == 24 || length == 25;
}

// Few enough for one constant evaluation. Past the shortest lengths and short of the longest, a
// length gets the random pattern and one other, in turn.
constexpr bool in_quick_round(sample input, int longest) {
  const int length = input.length;
  return length <= 5 || length == longest ||
         ((length <= 13 || detail::is_by_a_threshold(length)) &&
          (input.kind == pattern::random ||
           static_cast<int>(input.kind) == 1 + length % (pattern_count - 1)));
}

constexpr bool in_thorough_round(sample input, int longest) {
  const int length = input.length;
  return length <= 300 || length >= longest - 1 || detail::is_by_a_threshold(length);
}

} // namespace foldsort::laws::detail
