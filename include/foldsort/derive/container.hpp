// Section 4: sorting by insertion into any container.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/derive/detail/on_list.hpp>
#include <foldsort/schemes/list_folds.hpp>

#include <concepts>
#include <cstddef>
#include <utility>

namespace foldsort::derive {

/// The type in which `C` keeps up to `N` elements of type `T`.
template <class C, class T, std::size_t N>
using container_t = decltype(C::template empty<T, N>());

/// `C` has the paper's ε, istC (which updates in place) and C2list. That they obey equations 3 to
/// 5 is its author's promise, which <foldsort/laws.hpp> checks.
template <class C, class T = int, std::size_t N = 1, class Comp = detail::less_fn>
concept container = requires(const T& x, container_t<C, T, N>& values, Comp comp) {
  { C::insert(x, values, comp) } -> std::same_as<void>;
  { C::to_list(std::as_const(values), comp) } -> std::same_as<fixed_list<T, N>>;
};

namespace detail {

// istC, as the step of a fold.
template <class C, class Comp>
constexpr auto inserting(Comp& comp) {
  return [&comp](const auto& x, auto& values) { C::insert(x, values, comp); };
}

// foldr istC ε
template <class C>
struct build_right_to_left {
  template <class T, std::size_t N>
  static constexpr auto apply(const fixed_list<T, N>& xs, auto comp) {
    return schemes::foldr(detail::inserting<C>(comp), C::template empty<T, N>(), xs);
  }
};

// ap ε . foldr istC' id, where istC' x f y = f (istC x y). That foldr builds a function; applied
// to ε, it is foldl.
template <class C>
struct build_left_to_right {
  template <class T, std::size_t N>
  static constexpr auto apply(const fixed_list<T, N>& xs, auto comp) {
    return schemes::foldl(detail::inserting<C>(comp), C::template empty<T, N>(), xs);
  }
};

// C2list . Build
template <class C, class Build>
struct to_list_after {
  static constexpr auto apply(const auto& xs, auto comp) {
    return C::to_list(on_list<Build>{}(xs, comp), comp);
  }
};

// isortC_t []     y = C2list y
// isortC_t (x:xs) y = isortC_t xs (istC x y)
template <class C>
struct sort_with_accumulator_fn {
  template <class T, std::size_t N, class Values, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr auto operator()(const fixed_list<T, N>& xs, Values values,
                                          Comp comp = {}) const {
    auto before = detail::callable(comp);
    for (const T& x : xs) C::insert(x, values, before);
    return C::to_list(values, before);
  }
};

} // namespace detail

/// `sort_right_to_left<C>(xs, comp)` inserts the last element first: isortC, equation 2.
template <container C>
inline constexpr detail::on_list<detail::to_list_after<C, detail::build_right_to_left<C>>>
    sort_right_to_left{};

/// `sort_with_accumulator<C>(xs, values, comp)` sorts `xs` together with what the container
/// `values` holds already, and `values` must have room for them: isortC_t.
template <container C>
inline constexpr detail::sort_with_accumulator_fn<C> sort_with_accumulator{};

/// `sort_left_to_right<C>(xs, comp)` inserts the first element first: isortC', equation 6.
template <container C>
inline constexpr detail::on_list<detail::to_list_after<C, detail::build_left_to_right<C>>>
    sort_left_to_right{};

} // namespace foldsort::derive
