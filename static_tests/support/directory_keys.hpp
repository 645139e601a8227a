// Integer keys that suit a table's directory, and keys that are chosen to defeat it.
#pragma once

#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace support {

template <std::size_t N>
constexpr auto keys_from(auto key_for) {
  std::array<std::uint64_t, N> keys{};
  for (std::size_t i = 0; i != N; ++i) keys[i] = key_for(i);
  return keys;
}

template <std::size_t N>
constexpr auto random_keys = [] {
  std::array<std::uint64_t, N> keys{};
  for (std::uint64_t state = 0; std::uint64_t& key : keys)
    state = state * 6'364'136'223'846'793'005 + 1, key = (state ^ state >> 29U) * 2;
  return keys;
}();

// The key whose hash, under the first seed, is this. Newton's method inverts the odd seed, and to
// fold a word's halves twice is to undo it.
constexpr std::uint64_t key_hashed_to(std::uint64_t hash) {
  std::uint64_t inverse = foldsort::detail::first_seed;
  for (int step = 0; step != 5; ++step) inverse *= 2 - foldsort::detail::first_seed * inverse;
  const std::uint64_t word = hash * inverse ^ foldsort::detail::first_seed;
  return word ^ word >> 32U;
}

// The first Crowd of them are in one bucket, and in one slot under any multiplier.
template <std::size_t N, std::size_t Crowd>
constexpr auto crowded = keys_from<N>(
    [](std::size_t i) { return i < Crowd ? key_hashed_to(2 * i + 1) : random_keys<N>[i]; });

// No two keys are next to each other, so the next number is a miss.
constexpr bool finds_just(const auto& keys, const auto& table) {
  for (const std::uint64_t key : keys)
    if (table.count(key) != 1 || *table.find(key) != key || table.contains(key + 1)) return false;
  return !table.contains(0U);
}

template <const auto& Keys>
constexpr auto directory = foldsort::detail::directory_of<
    foldsort::detail::staged::job<Keys, foldsort::less, foldsort::detail::identity{}>>::value;

// How many of the keys take no bisection.
template <const auto& Keys>
constexpr std::size_t settled() {
  std::size_t count = 0;
  for (const std::uint64_t key : Keys)
    count +=
        foldsort::detail::look_up(directory<Keys>, foldsort::detail::word_of<void>(key)).is_settled
            ? 1U
            : 0U;
  return count;
}

} // namespace support
