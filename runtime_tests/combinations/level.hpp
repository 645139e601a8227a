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

// What one level can be that another cannot go with.
enum trait : std::uint32_t {
  // Keys
  no_number = 1U << 0U,
  no_text = 1U << 1U,
  no_array = 1U << 2U,
  no_c_string = 1U << 3U,
  one_part = 1U << 4U,
  has_null = 1U << 5U,
  only_projected = 1U << 6U, // It cannot be a row, or the first of a pair.
  needs_our_less = 1U << 7U, // Its `<` is not its order.
  cannot_fold = 1U << 8U,
  no_integer = 1U << 9U,
  // Probes
  foreign = 1U << 10U,
  own = 1U << 11U,
  by_parts = 1U << 12U,
  // Tables
  length_varies = 1U << 13U,
  length_unbounded = 1U << 14U,
  makes_rows = 1U << 15U,
  no_rows = 1U << 16U,
  has_ties = 1U << 17U,
  not_rising = 1U << 18U,
  passes_no_check = 1U << 19U,
  // Rows
  is_record = 1U << 20U,
  is_bare = 1U << 21U,
  is_text_pair = 1U << 22U,
  read_by_member = 1U << 23U, // Its projection takes nothing but the row itself.
};

struct level {
  const char* name = nullptr;
  std::uint32_t is = 0;
  std::uint32_t refuses = 0;
};

constexpr bool go_together(const level& a, const level& b) {
  return ((a.is & b.refuses) | (b.is & a.refuses)) == 0;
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
  constexpr factor(list<T...> /*types*/) : levels{T::about...}, count(sizeof...(T)) {}
  template <class T, std::size_t N>
  constexpr factor(const T (&values)[N]) : count(N) {
    for (std::size_t i = 0; i != N; ++i) levels[i] = values[i].about;
  }
  level levels[64]{};
  std::size_t count;
};

} // namespace combinations
