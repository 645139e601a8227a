// Seeded inputs, the same on every compiler, at compile time and at run time.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace support {

// The index-th output of Steele, Lea and Flood's SplitMix64.
constexpr std::uint64_t random_bits(std::uint64_t index, std::uint64_t seed = 0) {
  std::uint64_t z = seed + (index + 1) * 0x9E3779B97F4A7C15U;
  return z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9U, z = (z ^ (z >> 27U)) * 0x94D049BB133111EBU,
         z ^ (z >> 31U);
}

enum class pattern { random, ascending, descending, equal, few_keys, organ_pipe, nearly_sorted };

inline constexpr std::array all_patterns{
    pattern::random,   pattern::ascending,  pattern::descending,   pattern::equal,
    pattern::few_keys, pattern::organ_pipe, pattern::nearly_sorted};

constexpr const char* name_of(pattern shape) {
  constexpr std::array names{"random",   "ascending",  "descending",   "equal",
                             "few keys", "organ pipe", "nearly sorted"};
  return names[static_cast<std::size_t>(shape)];
}

// Key `i` of `n`. Only random keys use all 64 bits; the others are at most max(n, 7).
constexpr std::uint64_t key_at(pattern shape, std::size_t i, std::size_t n,
                               std::uint64_t seed = 0) {
  return shape == pattern::random         ? random_bits(i, seed)
         : shape == pattern::ascending    ? i
         : shape == pattern::descending   ? n - i
         : shape == pattern::equal        ? 7
         : shape == pattern::few_keys     ? random_bits(i, seed) % 4
         : shape == pattern::organ_pipe   ? (i < n / 2 ? i : n - i)
         : random_bits(i, seed) % 64 == 0 ? random_bits(i, ~seed) % n
                                          : i;
}

} // namespace support
