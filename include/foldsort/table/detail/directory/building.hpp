// Builds the directory of some rows whose order is known, in one evaluation.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/placement.hpp>
#include <foldsort/table/detail/directory/word.hpp>

#include <cstddef>

namespace foldsort::detail {

// The entries of Count places, from `first` on. Keys are compared only where their words are equal.
template <std::size_t Count, class Comp, class Rows, class Order, class Proj>
constexpr auto entries_of(Rows rows, const Order& order, Proj proj, std::size_t first,
                          bool is_sampled) {
  array_of<entry, Count> entries{};
  std::uint64_t word = 0;
  FOLDSORT_DETAIL_FOR(
      i, Count,
      word = detail::word_of<Comp>(detail::invoke(proj, rows[order.at[first + i]]), is_sampled),
      entries.at[i] = {word, (i == 0 ? first != 0 : word == entries.at[i - 1].word) &&
                                 !Comp{}(detail::invoke(proj, rows[order.at[first + i - 1]]),
                                         detail::invoke(proj, rows[order.at[first + i]]))});
  return entries;
}

template <std::size_t N>
constexpr directory<N> directory_from(const array_of<entry, N>& entries) {
  if constexpr (directory<N>::has_buckets) {
    placement<N> search(entries);
    search.visit(0, search.visits);
    return search.result;
  } else {
    return detail::search_seeds(entries);
  }
}

// A sample is quicker to take than a hash, so it is used if it tells keys apart.
template <std::size_t N, class Comp, class Key, class Rows, class Order, class Proj>
constexpr directory<N> build_directory(Rows rows, const Order& order, Proj proj) {
  for (bool is_sampled = by_text<Comp, Key> && N <= most_sampled;; is_sampled = false) {
    directory<N> built =
        detail::directory_from(detail::entries_of<N, Comp>(rows, order, proj, 0, is_sampled));
    built.is_sampled = is_sampled;
    if (built.is_complete || !is_sampled) return built;
  }
}

} // namespace foldsort::detail
