// One law for each method that the in-place algorithms have at run time: it gives what insertion
// sort gives. A path, a type of row and a projection lead to each method.
// static_tests/derive/faults.py puts a fault into each method, to show that its law notices.
#pragma once

#include <foldsort/laws.hpp>
#include <foldsort/sort.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace in_place {

namespace detail = foldsort::detail;
namespace laws = foldsort::laws;
using enum detail::path;
using laws::tagged;

template <class Ballast>
struct row : tagged {
  Ballast ballast{};
};
using bulky = row<char[80]>;
using owning = row<std::string>;

// Each of these takes a range of rows, and sorts it by the member `key`.

template <detail::path Path>
inline constexpr auto sort = [](auto& rows) { detail::sort_fn<Path>{}(rows, {}, &tagged::key); };

template <detail::path Path>
inline constexpr auto stable_sort =
    [](auto& rows) { detail::stable_sort_fn<Path>{}(rows, {}, &tagged::key); };

// The size path has no buffer of its own, so the scratch takes every merge.
inline constexpr auto stable_sort_with = [](auto& rows) {
  auto scratch = rows;
  detail::stable_sort_with_fn<size_path>{}(rows, scratch, {}, &tagged::key);
};

// If the selection is right, then to sort each side of the middle by itself sorts the whole.
template <detail::path Path>
inline constexpr auto nth_element = [](auto& rows) {
  const auto middle = rows.begin() + std::ssize(rows) / 2;
  detail::nth_element_fn<Path>{}(rows, middle, {}, &tagged::key);
  foldsort::sort(rows.begin(), middle, {}, &tagged::key);
  if (middle != rows.end()) foldsort::sort(middle + 1, rows.end(), {}, &tagged::key);
};

template <detail::path Path>
inline constexpr auto partial_sort = [](auto& rows) {
  const auto middle = rows.begin() + std::ssize(rows) / 2;
  detail::partial_sort_fn<Path>{}(rows, middle, {}, &tagged::key);
  foldsort::sort(middle, rows.end(), {}, &tagged::key);
};

// Floats have no tag, so the tag goes into the fraction.
inline constexpr auto sort_as_floats = [](auto& rows) {
  std::vector<double> numbers;
  numbers.reserve(rows.size());
  for (const tagged x : rows) numbers.push_back(x.key - 64 + x.tag / 1024.0);
  foldsort::sort(numbers);
  for (std::size_t i = 0; i != rows.size(); ++i) {
    const auto both = static_cast<int>((numbers[i] + 64) * 1024);
    rows[i] = {both / 1024, both % 1024};
  }
};

// A sorter that copies the list into rows of another type, has `sort` sort those, and copies back.
template <class Row, class Sort>
auto through(Sort sort) {
  return [sort](auto& xs, auto /*comp*/) {
    std::vector<Row> rows;
    rows.reserve(xs.size());
    for (const tagged x : xs) rows.push_back({x});
    sort(rows);
    for (std::size_t i = 0; i != xs.size(); ++i) xs[i] = rows[i];
  };
}

template <std::size_t Longest, class Row = tagged>
auto sorts(auto sort) {
  return laws::sorts_sampled<Longest>(through<Row>(sort));
}

template <std::size_t Longest, class Row = tagged>
auto sorts_stably(auto sort) {
  return laws::sorts_stably_sampled<Longest>(through<Row>(sort));
}

// These leave the rows in the law's own fixed_list, whose type bounds their number.
template <std::size_t Longest>
auto sorts_short(auto sort) {
  return laws::sorts_sampled<Longest>([sort](auto& xs, auto /*comp*/) { sort(xs); });
}

template <std::size_t Longest>
auto sorts_short_stably(auto sort) {
  return laws::sorts_stably_sampled<Longest>([sort](auto& xs, auto /*comp*/) { sort(xs); });
}

} // namespace in_place

// LAW(name, verdict)
#define IN_PLACE_LAWS(LAW)                                                                         \
  LAW(network, sorts_short<12>(sort<speed_path>))                                                  \
  LAW(quicksort, sorts<70>(sort<speed_path>))                                                      \
  LAW(ranks_in_place, sorts<70>(sort_as_floats))                                                   \
  LAW(row_numbers, sorts<70, bulky>(sort<speed_path>))                                             \
  LAW(lean_quicksort, sorts<70>(sort<lean_path>))                                                  \
  LAW(compact_heapsort, sorts<40>(sort<size_path>))                                                \
  LAW(compact_insertion, sorts_short_stably<12>(stable_sort<size_path>))                           \
  LAW(merge_by_copies, sorts_stably<70>(stable_sort<speed_path>))                                  \
  LAW(common_keys, sorts_stably<257>(stable_sort<speed_path>))                                     \
  LAW(lean_merge, sorts_stably<70>(stable_sort<lean_path>))                                        \
  LAW(merge_by_swaps, sorts_stably<70>(stable_sort<size_path>))                                    \
  LAW(copies_in_scratch, sorts_stably<70>(stable_sort_with))                                       \
  LAW(moves_in_scratch, sorts_stably<70, owning>(stable_sort_with))                                \
  LAW(quickselect, sorts<70>(nth_element<speed_path>))                                             \
  LAW(lean_quickselect, sorts<70>(nth_element<lean_path>))                                         \
  LAW(heap_select, sorts<40>(nth_element<size_path>))                                              \
  LAW(partial_insertion, sorts_short<24>(partial_sort<size_path>))                                 \
  LAW(compact_partial_sort, sorts<40>(partial_sort<size_path>))
