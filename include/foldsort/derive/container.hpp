// Section 4: sorting by insertion into any container.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/fixed_list.hpp>       // IWYU pragma: export
#include <foldsort/derive/detail/on_list.hpp> // IWYU pragma: export
#include <foldsort/schemes/list_folds.hpp>

#include <concepts>
#include <cstddef>
#include <utility>

namespace foldsort::derive {

/// The type in which `C` keeps up to `N` elements of type `T`.
template <class C, class T, std::size_t N>
using container_t = decltype(C::template empty<T, N>());

/// `C` has the paper's empty, istC (which updates in place) and C2list. That they obey equations 3
/// to 5 is its author's promise, which <foldsort/laws.hpp> checks.
template <class C, class T = int, std::size_t N = 1, class Comp = detail::less_fn>
concept container = requires(const T& x, container_t<C, T, N>& values, Comp comp) {
  { C::insert(x, values, comp) } -> std::same_as<void>;
  { C::to_list(std::as_const(values), comp) } -> std::same_as<fixed_list<T, N>>;
};

namespace detail {

using schemes::detail::reading;

// Folds istC over a list, from empty.
template <class C, reading Reads>
struct inserting {
  template <class T, std::size_t N>
  static constexpr auto apply(const fixed_list<T, N>& xs, auto comp) {
    const auto step = [&comp](const T& x, auto& values) { C::insert(x, values, comp); };
    return schemes::detail::list_fold_fn<Reads>{}(step, C::template empty<T, N>(), xs);
  }
};

// foldr istC empty
template <class C>
using build_right_to_left = inserting<C, reading::right_to_left>;

// ap empty . foldr istC' id, where istC' x f y = f (istC x y). That foldr builds a function;
// applied to empty, it is foldl.
template <class C>
using build_left_to_right = inserting<C, reading::left_to_right>;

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
  /// A sorted list of `xs` and of what the container `values` holds. It must have room for them.
  template <class T, std::size_t N, class Values, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr auto operator()(const fixed_list<T, N>& xs, Values values,
                                          Comp comp = {}) const {
    auto before = detail::callable(comp);
    for (const T& x : xs) C::insert(x, values, before);
    return C::to_list(values, before);
  }
};

} // namespace detail

/// `sort_right_to_left<C>(xs, comp)`: a sorted copy of `xs`, made by inserting each element into
/// the container `C`, the last one first. It is the paper's isortC, equation 2.
template <container C>
inline constexpr detail::on_list<detail::to_list_after<C, detail::build_right_to_left<C>>>
    sort_right_to_left{};

/// `sort_with_accumulator<C>(xs, values, comp)` sorts `xs` together with what the container
/// `values` holds already, and `values` must have room for them: isortC_t.
template <container C>
inline constexpr detail::sort_with_accumulator_fn<C> sort_with_accumulator{};

/// `sort_left_to_right<C>(xs, comp)`: a sorted copy of `xs`, made by inserting each element into
/// the container `C`, the first one first. It is the paper's isortC', equation 6.
template <container C>
inline constexpr detail::on_list<detail::to_list_after<C, detail::build_left_to_right<C>>>
    sort_left_to_right{};

} // namespace foldsort::derive
