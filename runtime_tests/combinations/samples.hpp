// The values that keys are made of. Each array has 32, rising. One of text then has the same 32 in
// capitals.
#pragma once

#include "runtime_tests/combinations/level.hpp"

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>

namespace combinations {

inline constexpr std::size_t ranks = 32;

template <class T, std::size_t N = ranks>
constexpr std::array<T, N> tabulate(auto make) {
  std::array<T, N> all{};
  for (std::size_t i = 0; i != N; ++i) all[i] = static_cast<T>(make(i));
  return all;
}

template <class T, int First>
inline constexpr auto consecutive =
    tabulate<T>([](std::size_t i) { return First + static_cast<int>(i); });

// Both extremes, both sides of the middle (which is 0 if there is a sign), and uneven steps
// between.
template <class T, class Number = T>
inline constexpr auto sparse = tabulate<T>([](std::size_t i) {
  constexpr std::uint64_t span = std::numeric_limits<std::make_unsigned_t<Number>>::max();
  const std::uint64_t offset = i < 2              ? i
                               : i >= 30          ? span - (31 - i)
                               : i > 13 && i < 19 ? span / 2 + i - 15
                                                  : span / 32 * i + i * i % 5;
  return static_cast<Number>(static_cast<std::uint64_t>(std::numeric_limits<Number>::min()) +
                             offset);
});

template <class T, class Limits = std::numeric_limits<T>>
inline constexpr std::array<T, ranks> reals{-Limits::infinity(),
                                            Limits::lowest(),
                                            T(-1e30),
                                            T(-4294967296.),
                                            T(-16777216),
                                            -300,
                                            -128,
                                            T(-2.5),
                                            -1,
                                            T(-0.1),
                                            -Limits::min(),
                                            -Limits::denorm_min(),
                                            T(-0.),
                                            Limits::denorm_min(),
                                            Limits::min(),
                                            T(0.1),
                                            T(0.5),
                                            1,
                                            1 + Limits::epsilon(),
                                            2,
                                            44,
                                            127,
                                            300,
                                            16777216,
                                            T(16777218.),
                                            T(2147483648.),
                                            T(4294967296.),
                                            T(0x1p63),
                                            T(1e30),
                                            Limits::max(),
                                            Limits::infinity(),
                                            Limits::quiet_NaN()};

enum class scoped : std::uint8_t {};
enum unscoped : int {};
enum unscoped_unsigned : std::uint32_t {};

// Its only order is that of the number that it converts to.
struct handle {
  handle() = default;
  constexpr explicit handle(int given) : number(given) {}
  constexpr operator int() const { return number; }
  int number = 0;
};

// No fast path knows it.
struct version {
  version() = default;
  constexpr explicit version(int given) : number(given) {}
  friend constexpr auto operator<=>(version, version) = default;
  int number = 0;
};

// Zeros come first and in the middle, where text would end.
template <class T, std::size_t N>
inline constexpr auto arrays = [] {
  std::array<T[N], ranks> all{};
  for (std::size_t i = 0; i != ranks; ++i) {
    all[i][0] = sparse<T>[i / 8 * 10];
    all[i][N - 1] = sparse<T>[i % 8 * 4];
  }
  return all;
}();

// Prefixes; the neighbours of the letters; bytes above 127; and words alike in length and at both
// ends and the middle, which are what a hash may look at.
inline constexpr std::size_t longest_word = 40;
inline constexpr std::array<std::string_view, ranks> words{
    "",
    "0",
    "@",
    "[",
    "`",
    "a",
    "a_b_c_d_e",
    "a_x_c_d_e",
    "a_x_c_y_e",
    "aa",
    "ab",
    "abc",
    "abcd",
    "abcdefg",
    "abcdefgh",
    "abcdefghi",
    "abd",
    "content-length",
    "content-security-policy",
    "content-security-policy-report-only",
    "m",
    "the quick brown fox jumps over a lazy do",
    "the quick brown fox jumps over a mazy do",
    "the quick crown fox jumps over a lazy do",
    "z",
    "zz",
    "zz\xe9",
    "{",
    "\xc9",
    "\xe9",
    "\xe9t\xe9",
    "\xff"};

// A wide character above 127 gets a low byte that looks like a capital.
template <class Char>
constexpr Char spell(char letter, bool in_capitals) {
  const unsigned unit = static_cast<unsigned char>(letter);
  if (sizeof(Char) > 1 && unit > 127) return static_cast<Char>(unit << 8U | 0x41U);
  return static_cast<Char>(in_capitals && letter >= 'a' && letter <= 'z' ? unit - 32 : unit);
}

// With the least `Room`, the longest words have no terminator.
template <class Char, std::size_t Room = longest_word>
inline constexpr auto character_arrays = [] {
  std::array<Char[Room], 2 * ranks> all{};
  for (std::size_t i = 0; i != all.size(); ++i)
    for (Char* out = all[i]; const char letter : words[i % ranks])
      *out++ = spell<Char>(letter, i >= ranks);
  return all;
}();

// GCC reads a literal by other means than text that a function wrote, so there are some of each.
template <class Char>
inline constexpr auto c_strings = tabulate<const Char*, 2 * ranks>([](std::size_t i) {
  if constexpr (std::is_same_v<Char, char>)
    if (i < ranks) return words[i].data();
  return +character_arrays<Char, longest_word + 1>[i];
});

template <class Char>
inline constexpr auto views = tabulate<std::basic_string_view<Char>, 2 * ranks>([](std::size_t i) {
  return std::basic_string_view(c_strings<Char>[i], words[i % ranks].size());
});

// Null, and then "".
template <class Char>
inline constexpr auto c_strings_or_null = tabulate<const Char*, 2 * ranks>([](std::size_t i) {
  return i % ranks == 0 ? nullptr : c_strings<Char>[i % ranks == 1 ? i - 1 : i];
});

} // namespace combinations
