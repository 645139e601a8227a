// Checks any sorter against the specification.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::laws {
namespace detail {

// Whether `output` is `insertion_sort(input)`, up to the order of ties unless Rule says otherwise.
// Tags are positions in the input, so one pass decides it, and the constant evaluator's budget is
// left to the sorter.
template <ties Rule>
constexpr bool is_sorted_copy(const tagged* output, const tagged* input, int size) {
  std::uint32_t seen = 0;
  for (const tagged* x = output; x != output + size; seen |= std::uint32_t{1} << x->tag, ++x)
    if (x->tag < 0 || x->tag >= size || x->key != input[x->tag].key || // Not from the input.
        (seen >> x->tag & 1U) != 0 ||                                  // There twice.
        (x != output && x->key < x[-1].key) ||                         // Out of order.
        (Rule == ties::same_order && x != output && x->key == x[-1].key && x->tag < x[-1].tag))
      return false;
  return true;
}

template <std::size_t N, ties Rule>
struct sorts_fn {
  using list = fixed_list<tagged, N>;

  template <class Sorter>
    requires std::is_invocable_v<Sorter&, list&, const by_key_fn&>
  constexpr verdict<list> operator()(Sorter sorter) const {
    return for_all_lists<N>([&](const list& input) {
      list range = input;
      static_cast<void>(sorter(range, by_key));
      const std::size_t size = input.size();
      return range.size() == size &&
             detail::is_sorted_copy<Rule>(range.data(), input.data(), static_cast<int>(size));
    });
  }
};

} // namespace detail

/// `sorts<N>(sorter)`: `sorter(range, comp)` leaves the same elements in `range`, in order, for
/// every input of up to `N` elements, ties included. `range` is a `fixed_list<tagged, N>&`.
template <std::size_t N>
inline constexpr detail::sorts_fn<N, ties::any_order> sorts{};

/// `sorts_stably<N>(sorter)`: likewise, and ties keep their order, so it equals insertion sort.
template <std::size_t N>
inline constexpr detail::sorts_fn<N, ties::same_order> sorts_stably{};

} // namespace foldsort::laws
