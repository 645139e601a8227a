// The call shape that every derived sort has, written once.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/core/invoke.hpp>
#include <foldsort/core/order.hpp>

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

// Makes `body(xs, comp)` a function object of a fixed_list and an optional comparator.
template <class Body>
class on_list {
public:
  constexpr explicit on_list(Body body) : body_(body) {}

  // Never inlined, so that the working memory goes when the call ends.
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard, gnu::noinline]] constexpr auto operator()(const fixed_list<T, N>& xs,
                                                         Comp comp = {}) const {
    return body_(xs, detail::callable(comp));
  }

private:
  Body body_;
};

} // namespace foldsort::derive::detail
