// Section 2: merge, insert, and insertion sort, which is what "sorted" means in this library.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/derive/detail/on_list.hpp>
#include <foldsort/schemes/list_folds.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::derive {
namespace detail {

// merge [] l = l
// merge l [] = l
// merge (h1:t1) (h2:t2) | h1 <= h2  = h1 : merge t1 (h2:t2)
//                       | otherwise = h2 : merge (h1:t1) t2
struct merge_fn {
  /// Merges two sorted lists into one with the capacity of both. Ties go to `xs`. O(n + m).
  template <class T, std::size_t N, std::size_t M, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr fixed_list<T, N + M>
  operator()(const fixed_list<T, N>& xs, const fixed_list<T, M>& ys, Comp comp = {}) const {
    auto before = detail::callable(comp);
    fixed_list<T, N + M> merged;
    const T* x = xs.begin();
    const T* y = ys.begin();
    for (const T *const x_end = xs.end(), *const y_end = ys.end(); x != x_end || y != y_end;)
      merged.emplace_back(y == y_end || (x != x_end && !before(*y, *x)) ? *x++ : *y++);
    return merged;
  }
};

// insert x []                 = [x]
// insert x (y:ys) | x <= y    = x : y : ys
//                 | otherwise = y : insert x ys
template <class T, std::size_t N, class Comp>
constexpr void insert_in_place(const T& x, fixed_list<T, N>& xs, Comp& comp) {
  xs.emplace_back(x);
  T* hole = xs.end() - 1;
  T* place = xs.begin();
  while (place != hole && comp(std::as_const(*place), x)) ++place;
  for (; hole != place; --hole) *hole = std::move(hole[-1]);
  *place = x;
}

struct insert_fn {
  /// The sorted list `xs`, which must have room, with `x` put before its equals. O(n).
  template <class T, std::size_t N, order_for<T> Comp = less_fn>
  [[nodiscard]] constexpr fixed_list<T, N> operator()(const std::type_identity_t<T>& x,
                                                      fixed_list<T, N> xs, Comp comp = {}) const {
    auto before = detail::callable(comp);
    detail::insert_in_place(x, xs, before);
    return xs;
  }
};

// isort = foldr insert []
struct isort {
  template <class List>
  static constexpr List apply(const List& xs, auto comp) {
    const auto step = [&](const auto& x, List& so_far) {
      detail::insert_in_place(x, so_far, comp);
    };
    return schemes::foldr(step, List{}, xs);
  }
};

} // namespace detail

/// `merge(xs, ys, comp)`, the paper's merge operator: a list with the capacity of both. Ties go to
/// `xs`.
inline constexpr detail::merge_fn merge{};

/// `insert(x, xs, comp)`: `xs`, which must have room, with `x` put before its equals.
/// Equation 1: this is `merge([x], xs)`.
inline constexpr detail::insert_fn insert{};

/// `insertion_sort(xs, comp)` is `foldr insert [] xs`: the specification. Stable, and quadratic.
inline constexpr detail::on_list<detail::isort> insertion_sort{};

} // namespace foldsort::derive
