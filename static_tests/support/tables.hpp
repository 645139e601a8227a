// Constant tables to sort.
#pragma once

#include "static_tests/support/patterns.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace support {

// The tag is the row's place in the input, so it shows what became of ties.
template <class Key>
struct keyed_row {
  Key key;
  int tag;
  friend constexpr bool operator==(const keyed_row&, const keyed_row&) = default;
};

using int_row = keyed_row<int>;

inline constexpr auto by_key = [](const auto& a, const auto& b) { return a.key < b.key; };

// Random keys come from Knuth's MMIX generator, written in place: a call for each of 250,000 keys
// would be more than one evaluation can pay.
template <class Key, std::size_t N, pattern Shape = pattern::random>
inline constexpr auto keys = [] {
  std::array<Key, N> table{};
  Key* const out = table.data();
  if constexpr (Shape == pattern::random) {
    std::uint64_t state = N;
    for (std::size_t i = 0; i != N; ++i)
      state = state * 6364136223846793005U + 1442695040888963407U,
      out[i] = static_cast<Key>(state >> (64 - 8 * sizeof(Key)));
  } else {
    for (std::size_t i = 0; i != N; ++i) out[i] = static_cast<Key>(key_at(Shape, i, N));
  }
  return table;
}();

template <class Key, std::size_t N>
constexpr auto with_tags(const std::array<Key, N>& table) {
  std::array<keyed_row<Key>, N> rows{};
  const Key* const in = table.data();
  keyed_row<Key>* const out = rows.data();
  for (std::size_t i = 0; i != N; ++i) out[i] = {in[i], static_cast<int>(i)};
  return rows;
}

template <std::size_t N, pattern Shape = pattern::random>
inline constexpr auto int_rows = with_tags(keys<int, N, Shape>);

// Text that GCC's string builtins cannot read, because a constexpr function wrote it.
template <std::size_t N>
inline constexpr auto computed_letters = [] {
  std::array<char, N> letters{};
  for (std::size_t i = 0; i != N; ++i) letters[i] = "ab\0\xff"[random_bits(i) % 4];
  return letters;
}();

// N overlapping views of 0 to 7 letters: ties, prefixes and NULs, in the middle of one array.
template <std::size_t N>
constexpr auto views_into(std::string_view letters) {
  std::array<std::string_view, N> views{};
  for (std::size_t i = 0; i != N; ++i)
    views[i] = {letters.data() + random_bits(i, 1) % (letters.size() - 7),
                static_cast<std::size_t>(random_bits(i, 2) % 8)};
  return views;
}

template <std::size_t N>
inline constexpr auto computed_words = views_into<N>({computed_letters<500>.data(), 500});

} // namespace support
