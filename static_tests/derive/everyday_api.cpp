// The last link: what users call equals the paper's specification, tags and all.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>

#include <cstddef>
#include <utility>

namespace paper {
namespace {

constexpr bool sorted_is_isort(const list& xs) {
  const list expected = isort(xs);
  return foldsort::sorted(xs, by_key) == expected &&
         foldsort::sorted(xs, {}, &tagged::key) == expected;
}
HOLDS(sorted_is_insertion_sort, sorted_is_isort);

constexpr bool same_rows(const auto& a, const auto& b) {
  bool equal = a.size() == b.size();
  for (std::size_t i = 0; equal && i != a.size(); ++i) equal = a[i] == b[i];
  return equal;
}

template <const auto& Table>
inline constexpr bool sorted_v_is_isort =
    same_rows(foldsort::sorted_v<Table, by_key>, derive::insertion_sort(Table, by_key));

template <std::size_t I>
inline constexpr list table = all_lists[I];

template <std::size_t... I>
constexpr bool on_tables(std::index_sequence<I...>) {
  const bool results[]{sorted_v_is_isort<table<I>>...};
  return schemes::all_of([](bool holds) { return holds; }, results);
}
FACT(sorted_v_is_insertion_sort, on_tables(std::make_index_sequence<all_lists.size()>{}));

// Long enough to leave the kernels for short tables.
inline constexpr auto many_ties = [] {
  foldsort::fixed_list<tagged, 300> xs;
  for (std::size_t i = 0; !xs.full(); ++i)
    xs.push_back({static_cast<int>(support::random_bits(i) % 40), static_cast<int>(i)});
  return xs;
}();
inline constexpr auto expected = derive::insertion_sort(many_ties, by_key);

FACT(sorted_is_insertion_sort_on_a_long_table,
     foldsort::sorted(many_ties, by_key) == expected &&
         foldsort::sorted(many_ties, {}, &tagged::key) == expected);
FACT(sorted_v_is_insertion_sort_on_a_long_table,
     same_rows(foldsort::sorted_v<many_ties, by_key>, expected) &&
         same_rows(foldsort::sorted_v<many_ties, foldsort::less, &tagged::key>, expected));

} // namespace
} // namespace paper
