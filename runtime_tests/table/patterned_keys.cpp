// Real keys follow patterns: addresses, register names, `layer_07_head_12`. This makes hundreds of
// families of them, and counts the keys that the directory leaves to bisection.
#include "static_tests/support/patterns.hpp"

#include <foldsort/table/case_insensitive.hpp>
#include <foldsort/table/detail/directory/building.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace {

namespace detail = foldsort::detail;
using std::size_t;
using std::uint64_t;
using support::random_bits;

// The word of the i-th key of a family.
using family = std::function<uint64_t(size_t i)>;

template <size_t N>
size_t bisected_among(const family& word_at) {
  const auto entries = std::make_unique<detail::array_of<detail::entry, N>>();
  for (size_t i = 0; i != N; ++i) entries->at[i] = {word_at(i), false};
  const auto directory = std::make_unique<detail::directory<N>>();
  detail::place_all(*directory, *entries);

  size_t bisected = 0;
  for (size_t i = 0; i != N; ++i) {
    const detail::lead found = detail::look_up(*directory, entries->at[i].word);
    if (!found.is_settled || found.place != i) ++bisected;
  }
  return bisected;
}

struct table_size {
  size_t keys;
  size_t (*bisected)(const family&);
};
template <size_t N>
constexpr table_size of{N, bisected_among<N>};

// A directory is fullest at 25, 102, 819 and 3,276 keys, just before its slots double.
constexpr table_size small_sizes[]{of<20>, of<25>, of<102>, of<300>, of<819>};
constexpr table_size large_sizes[]{of<1000>, of<3276>, of<8000>, of<20'000>};

// Each family is tried at the small sizes, and at one large size in turn. It has `count` keys.
void check_family(const std::string& name, size_t count, const family& word_at) {
  static size_t turn = 0;
  std::vector<table_size> sizes(std::begin(small_sizes), std::end(small_sizes));
  sizes.push_back(large_sizes[turn++ % std::size(large_sizes)]);
  for (const table_size& size : sizes)
    if (size.keys <= count)
      CHECK_MESSAGE(size.bisected(word_at) <= size.keys / 100, name, ", ", size.keys, " keys");
}

struct counter {
  size_t offset;
  size_t digits;
};

template <class Char>
void write(std::basic_string<Char>& text, counter place, size_t base, size_t value) {
  for (size_t digit = place.digits; digit-- != 0; value /= base)
    text[place.offset + digit] = static_cast<Char>("0123456789abcdef"[value % base]);
}

size_t power(size_t base, size_t exponent) {
  return exponent == 0 ? 1 : base * power(base, exponent - 1);
}

// Random letters, with `fast` counting up, and `slow` (which may have no digits) once in each
// `lap`.
template <class Char, class Order>
void check_texts(size_t length, size_t base, counter fast, counter slow, size_t lap) {
  std::basic_string<Char> text(length, Char{});
  for (size_t i = 0; i != length; ++i)
    text[i] = static_cast<Char>('A' + random_bits(i, length) % 58);
  const std::string name = std::to_string(length) + " characters of " +
                           std::to_string(sizeof(Char)) + " bytes, base " + std::to_string(base) +
                           ", at " + std::to_string(fast.offset) + " and " +
                           std::to_string(slow.offset);
  check_family(name, lap * power(base, slow.digits), [&](size_t i) {
    write(text, fast, base, i % lap);
    write(text, slow, base, i / lap);
    return detail::word_of<Order>(text);
  });
}

// The kinds of text take turns.
void check_some_texts(size_t length, counter fast, counter slow) {
  using exact = detail::less_fn;
  using folded = detail::case_insensitive_less_fn;
  constexpr void (*kinds[])(size_t, size_t, counter, counter, size_t){
      check_texts<char, exact>, check_texts<char, folded>, check_texts<char16_t, exact>,
      check_texts<char16_t, folded>, check_texts<char32_t, exact>};
  static size_t turn = 0;
  const size_t base = ++turn % 2 == 0 ? 10 : 16;
  const size_t most = power(base, fast.digits);
  const size_t lap = slow.digits == 0 ? most : std::min(most, size_t{8} << random_bits(turn) % 5);
  kinds[turn % std::size(kinds)](length, base, fast, slow, lap);
}

template <class Integer>
void check_stride(Integer first, Integer stride) {
  const int free_bits = 8 * static_cast<int>(sizeof(Integer)) - std::countr_zero(stride);
  check_family(std::to_string(first) + " in steps of " + std::to_string(stride),
               size_t{1} << std::min(free_bits, 16), [&](size_t i) {
                 const auto key = static_cast<Integer>(first + i * stride);
                 return detail::word_of<detail::less_fn>(key);
               });
}

constexpr size_t lengths[]{4, 5, 7, 8, 11, 12, 15, 16, 17, 24, 32, 33, 48, 80};

} // namespace

TEST_CASE("texts with one counter, at every offset, are found by the directory") {
  for (const size_t length : lengths) {
    const size_t digits = std::min<size_t>(length, 5);
    for (size_t offset = 0; offset + digits <= length; ++offset)
      check_some_texts(length, {offset, digits}, {0, 0});
  }
}

TEST_CASE("texts with two counters, one at every offset, are found by the directory") {
  for (const size_t length : lengths) {
    const size_t digits = length < 8 ? 2 : 3;
    for (size_t offset = 0; offset + 2 * digits <= length; ++offset) {
      const size_t room = length - offset - 2 * digits + 1;
      const counter left{offset, digits};
      const size_t gap = static_cast<std::uint32_t>(random_bits(offset, length) % room);
      const counter right{offset + digits + gap, digits};
      const bool left_is_fast = random_bits(length, offset) % 2 == 0;
      check_some_texts(length, left_is_fast ? left : right, left_is_fast ? right : left);
    }
  }
}

TEST_CASE("sixteen hex digits of two counters are found by the directory") {
  check_texts<char, detail::less_fn>(16, 16, {8, 8}, {0, 4}, 32);
  check_texts<char, detail::less_fn>(16, 16, {0, 8}, {8, 8}, 32);
}

TEST_CASE("integers at every shift are found by the directory") {
  for (unsigned shift = 0; shift != 60; ++shift) check_stride<uint64_t>(0, uint64_t{1} << shift);
  for (unsigned shift = 0; shift != 28; ++shift) check_stride(0x4000'0000U, 1U << shift);
}

TEST_CASE("integers in equal steps are found by the directory") {
  for (std::uint32_t stride = 3; stride != 40; ++stride) check_stride(0U, stride);
  for (uint64_t stride = 10; stride < 10'000'000'000'000'000; stride *= 10) {
    check_stride<uint64_t>(1'700'000'000, stride);
    check_stride<uint64_t>(0, 6 * stride);
  }
  for (const uint64_t stride : {0x101ULL, 0x1'0001ULL, 0x1'0000'0001ULL, 0xFFFF'FFFFULL,
                                0x1'0001'0001'0001ULL, 0x101'0101'0101'0101ULL})
    check_stride<uint64_t>(0, stride);
  for (uint64_t seed = 0; seed != 40; ++seed) {
    const uint64_t stride = (random_bits(seed) >> seed) | 1U;
    check_stride<uint64_t>(random_bits(seed, 1), stride);
    check_stride(static_cast<std::uint32_t>(seed), static_cast<std::uint32_t>(stride >> 8U) | 1U);
  }
}

TEST_CASE("keys of several parts, and arrays of bytes, are found by the directory") {
  const auto word = [](const auto& key) { return detail::word_of<detail::less_fn>(key); };
  for (const size_t lap : {2U, 16U, 100U, 256U}) {
    const auto check_grid = [&](const char* name, auto key_for) {
      check_family(name + std::to_string(lap), 250 * lap,
                   [&](size_t i) { return word(key_for(i / lap, i % lap)); });
    };
    using u8 = std::uint8_t;
    using u16 = std::uint16_t;
    using u32 = std::uint32_t;
    check_grid("16 bits twice, ", [](size_t x, size_t y) { return std::pair(u16(x), u16(y)); });
    check_grid("32 bits twice, ",
               [](size_t x, size_t y) { return std::pair(u32(x << 24U), u32(y)); });
    check_grid("64 bits twice, ",
               [](uint64_t x, uint64_t y) { return std::tuple(x << 40U, y << 40U, 7); });
    check_grid("text and a number, ",
               [](size_t x, size_t y) { return std::pair("sensor_" + std::to_string(x), y); });
    check_grid("two texts, ",
               [](size_t x, size_t y) { return std::pair(std::to_string(x), std::to_string(y)); });
    check_grid("MAC addresses, ", [](size_t x, size_t y) {
      return std::array<u8, 6>{0, 0x1B, 0x63, 0, u8(x), u8(y)};
    });
    check_grid("UUIDs, ", [](size_t x, size_t y) {
      return std::array<u8, 16>{0, 0, u8(x), u8(y), 0, 0, 0x10, 0, 0x80, 0, 0, 0x80, 0x5F};
    });
  }
}

TEST_CASE("the count notices keys that collide") {
  CHECK(bisected_among<300>([](size_t i) { return i / 2; }) == 300);
}
