// A factor is one way in which calls differ, such as the shape of the table. Its levels are the
// choices, such as a span. Every header here includes this one first.
#pragma once

// A piece of work is then 4 rows, so that a handful takes every staged path.
#define FOLDSORT_DETAIL_TINY_THRESHOLDS 1

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <tuple>

namespace combinations {

// What a level can provide, and a level of another factor can need. Only the levels of one factor
// provide each, so a need says nothing about the other factors.
enum trait : std::uint32_t {
  // Keys
  a_number = 1U << 0U, // Among its parts.
  some_text = 1U << 1U,
  an_array = 1U << 2U,
  one_c_string = 1U << 3U,
  one_integer = 1U << 4U,
  several_parts = 1U << 5U,
  never_null = 1U << 6U,
  storable_key = 1U << 7U,  // It can be a row, or the first of a pair.
  builtin_order = 1U << 8U, // Its `<` is its order under `less`.
  foldable_key = 1U << 9U,  // `case_insensitive_less` takes it.
  // Probes, and how they are passed
  own_probes = 1U << 10U,
  foreign_probes = 1U << 11U,
  whole_probes = 1U << 12U,
  // Shapes, sizes and arrangements
  fixed_length = 1U << 13U,
  bounded_length = 1U << 14U,
  stored_rows = 1U << 15U, // They are not made as they are read.
  some_rows = 1U << 16U,
  distinct_keys = 1U << 17U,
  rising_keys = 1U << 18U,
  passes_a_check = 1U << 19U, // It is in order, or has no repeat.
  // Rows
  map_rows = 1U << 20U, // Bare keys or pairs.
  tagged_rows = 1U << 21U,
  int_values = 1U << 22U,
  takes_proxies = 1U << 23U, // Its projection takes what only converts to a row.
};

constexpr std::uint32_t provided_if(bool holds, std::uint32_t traits) { return holds ? traits : 0; }

struct level {
  const char* name = nullptr;
  std::uint32_t provides = 0;
  std::uint32_t needs = 0;
  std::uint32_t could_provide = 0; // All that the levels of its factor do. `factor` fills it in.
};

constexpr bool lacks(const level& giver, std::uint32_t needs) {
  return (needs & giver.could_provide & ~giver.provides) != 0;
}

constexpr bool go_together(const level& a, const level& b) {
  return !lacks(a, b.needs) && !lacks(b, a.needs);
}

// A name as a template argument.
template <std::size_t N>
struct label {
  constexpr label(const char (&given)[N]) { std::copy_n(given, N, text); }
  char text[N]{};
};

template <class... T>
struct list {
  template <class... U>
  constexpr list<T..., U...> operator+(list<U...>) const {
    return {};
  }
};

template <std::size_t Nth, class... T>
auto nth_in(list<T...>) -> std::tuple_element_t<Nth, std::tuple<T...>>;

// The levels of a list of types, or of an array of values, each of which has an `about`.
struct factor {
  template <class... T>
  constexpr factor(list<T...> /*types*/) : levels{T::about...}, count(sizeof...(T)) {
    pool_traits();
  }
  template <class T, std::size_t N>
  constexpr factor(const T (&values)[N]) : count(N) {
    for (std::size_t i = 0; i != N; ++i) levels[i] = values[i].about;
    pool_traits();
  }
  constexpr void pool_traits() {
    std::uint32_t all = 0;
    for (std::size_t i = 0; i != count; ++i) all |= levels[i].provides;
    for (std::size_t i = 0; i != count; ++i) levels[i].could_provide = all;
  }
  level levels[64]{};
  std::size_t count;
};

} // namespace combinations
