// Checks any sorter against the specification, on every short input.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/detail/judge.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>

#include <cstddef>

namespace foldsort::laws {
namespace detail {

template <std::size_t N, ties Rule>
struct sorts_fn {
  using list = fixed_list<tagged, N>;

  /// Tries `sorter(range, comp)` on every input of up to `N` elements. The verdict holds a shortest
  /// one that it gets wrong.
  template <sorter_of<N> Sorter>
  constexpr verdict<list> operator()(Sorter sorter) const {
    return for_all_lists<N>([&](const list& input) {
      list range = input;
      const auto key_at = [items = input.data()](int i) { return items[i].key; };
      return detail::sorts_one<Rule>(sorter, range, key_at);
    });
  }
};

} // namespace detail

/// `sorts<N>(sorter)`: whether `sorter(range, comp)` leaves the same elements in `range`, in order,
/// for every input of up to `N` elements, ties included. `range` is a `fixed_list<tagged, N>&`.
/// Returns a `verdict`, with a shortest counterexample if there is one.
template <std::size_t N>
inline constexpr detail::sorts_fn<N, ties::any_order> sorts{};

/// `sorts_stably<N>(sorter)`: whether `sorter(range, comp)` sorts `range` and keeps ties in their
/// order, for every input of up to `N` elements. `range` is a `fixed_list<tagged, N>&`. Returns a
/// `verdict`, with a shortest counterexample if there is one.
template <std::size_t N>
inline constexpr detail::sorts_fn<N, ties::same_order> sorts_stably{};

} // namespace foldsort::laws
