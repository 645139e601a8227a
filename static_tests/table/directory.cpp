// The directory: on each side of its thresholds, and with keys that are chosen to defeat it.
#include "static_tests/support/directory_keys.hpp"
#include "static_tests/support/rising.hpp"

#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <utility>

namespace {

using namespace foldsort;
using namespace support;
using std::string_view;
using std::uint64_t;

template <const auto& Keys>
constexpr bool is_found_in_every_table() {
  static_assert(finds_just(Keys, make_set(Keys)));
  static_assert(finds_just(Keys, set_view(sorted_set_v<Keys>)));
  static_assert(finds_just(Keys, index_v<Keys, greater>));
  return true;
}

template <std::size_t... N>
constexpr bool are_complete =
    ((is_found_in_every_table<random_keys<N>>() && directory<random_keys<N>>.is_complete) && ...);
static_assert(is_found_in_every_table<random_keys<4>>() &&
              are_complete<5, 16, 17, 128, 129, 256, 257>);

// A small table escapes such keys by another seed. A larger one leaves them to bisection.
static_assert(is_found_in_every_table<crowded<16, 16>>() && settled<crowded<16, 16>>() == 16);
static_assert(is_found_in_every_table<crowded<512, 9>>() && settled<crowded<512, 9>>() == 512);
static_assert(is_found_in_every_table<crowded<513, 9>>());
static_assert(settled<crowded<513, 9>>() > 490 && settled<crowded<513, 9>>() <= 504);

// Many crowds use up the tries, so the search stops before it has been to them all.
constexpr auto crowds =
    keys_from<513>([](uint64_t i) { return key_hashed_to(i % 64 << 58U | (2 * i + 1)); });
static_assert(is_found_in_every_table<crowds>() && settled<crowds>() == 0);

// Keys in equal steps, as register addresses and flags are.
template <uint64_t Step>
constexpr auto steps = keys_from<200>([](uint64_t i) { return (i + 1) * Step; });
static_assert(directory<steps<2>>.is_complete && directory<steps<4096>>.is_complete &&
              directory<steps<uint64_t{1} << 48U>>.is_complete);

// Where a key repeats, the slot is that of its first row.
template <std::size_t N>
constexpr auto thrice = keys_from<N>([](std::size_t i) { return random_keys<N>[i % (N / 3)]; });
template <std::size_t N>
constexpr bool leads_to_the_first() {
  for (std::size_t i = 0; i != N; ++i)
    if (index_v<thrice<N>>.get_if(thrice<N>[i]) != &thrice<N>[i % (N / 3)] ||
        index_v<thrice<N>>.count(thrice<N>[i]) != 3)
      return false;
  return settled<thrice<N>>() == N;
}
static_assert(leads_to_the_first<15>() && leads_to_the_first<150>());
static_assert(directory<rising_until<2047>>.is_complete); // The repeat begins a piece.

// A table notes the lengths of its keys.
constexpr string_view narrow[]{"four", "eight_ch"}, wide[]{"two", "nine_char"};
constexpr string_view long_keys[]{"sixteen_letters_", "seventeen_letters"};
static_assert(!directory<narrow>.lengths.has_under_4 && !directory<narrow>.lengths.has_over_8);
static_assert(directory<wide>.lengths.has_under_4 && directory<wide>.lengths.has_over_8);
static_assert(!directory<wide>.lengths.has_over_16 && directory<long_keys>.lengths.has_over_16);

// A typed standard order has a directory too, as have keys of several parts, and arrays of bytes.
template <class Key, class Comp = detail::less_fn>
constexpr bool has_directory = sizeof(sorted_set<Key, 8, Comp>) > 8 * sizeof(Key) + 8;
static_assert(has_directory<string_view, std::greater<string_view>>);
static_assert(has_directory<std::pair<string_view, short>>);
static_assert(has_directory<std::array<std::byte, 6>>);
static_assert(!has_directory<std::pair<float, short>>);

// Consecutive keys are found by subtraction, and an index of them stores nothing.
constexpr signed char run[]{-2, -1, 0, 1, 2, 3}, with_a_repeat[]{-2, -1, -1, 1, 2, 3};
static_assert(sizeof(index_v<run>.stored) == 1 && sizeof(index_v<with_a_repeat>.stored) > 1);
static_assert(!index_v<with_a_repeat>.contains(0) && index_v<with_a_repeat>.count(-1) == 2);
constexpr int ends_in_a_repeat[]{1, 3, 3};
static_assert(!index_v<ends_in_a_repeat>.contains(2) &&
              index_v<ends_in_a_repeat>.get_if(3) == &ends_in_a_repeat[1]);
constexpr bool holds_the_run(const auto& table) {
  for (int probe = -300; probe != 300; ++probe)
    if (table.contains(probe) ? *table.find(probe) != probe : probe >= -2 && probe <= 3)
      return false;
  return !table.contains(~0U) && !table.contains(~0ULL) && !table.contains(1LL << 32U) &&
         !table.contains(static_cast<signed char>(4)) &&
         !table.contains(static_cast<signed char>(-3));
}
static_assert(holds_the_run(make_set(run)) && holds_the_run(make_set(run, greater)));
static_assert(holds_the_run(index_v<run, greater>) && holds_the_run(packed_set_v<run>));

} // namespace
