// The call shape that every derived sort has, written once.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/core/order.hpp> // IWYU pragma: export

#include <cstddef>
#include <type_traits>

namespace foldsort::derive::detail {

using foldsort::detail::less_fn;

// Lets the equations say `comp(x, y)` also when the caller gave a pointer to a member.
template <class Comp>
constexpr auto callable(Comp comp) {
  if constexpr (std::is_member_pointer_v<Comp>) {
    return [comp](const auto& a, const auto& b) { return foldsort::detail::invoke(comp, a, b); };
  } else {
    return comp;
  }
}

// Makes `Body::apply(xs, comp)` a function object of a fixed_list and an optional comparator.
// The elements must be copyable and assignable.
// Body is not a lambda because GCC 12 numbers the lambdas of static members differently in each
// translation unit, and the linker then takes one for another.
template <class Body>
struct on_list {
  /// Applies this function of the paper to the list `xs`, in the order `comp`. It is never inlined,
  /// so that its working memory goes when the call ends.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard]] FOLDSORT_DETAIL_OWN_FRAME constexpr auto operator()(const fixed_list<T, N>& xs,
                                                                    Comp comp = {}) const {
    if constexpr (foldsort::detail::answers_with_number<Comp, T>) {
      foldsort::detail::identity same;
      foldsort::detail::require_order<foldsort::detail::scrutiny::unsorted>(
          foldsort::detail::as_written{}, xs.size(), xs.data(), comp, same);
    }
    return Body::apply(xs, detail::callable(comp));
  }
};

} // namespace foldsort::derive::detail
