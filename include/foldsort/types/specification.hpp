// Section 2: merge, insert, and insertion sort, which is what "sorted" means.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/list.hpp>
#include <foldsort/types/paper/on_sequence.hpp>

#include <boost/hana/concat.hpp>
#include <boost/hana/first.hpp>
#include <boost/hana/fold_right.hpp>
#include <boost/hana/second.hpp>
#include <boost/hana/span.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

// merge [] l = l
// merge l [] = l
// merge (h1:t1) (h2:t2) | h1 <= h2  = h1 : merge t1 (h2:t2)
//                       | otherwise = h2 : merge (h1:t1) t2
constexpr auto merge(auto xs, auto ys, auto /*is_less*/) { return hana::concat(xs, ys); }

template <class H1, class... T1, class H2, class... T2>
constexpr auto merge(list<H1, T1...> xs, list<H2, T2...> ys, auto is_less) {
  if constexpr (!is_less(H2{}, H1{})) {
    return detail::cons(H1{}, detail::merge(list<T1...>{}, ys, is_less));
  } else {
    return detail::cons(H2{}, detail::merge(xs, list<T2...>{}, is_less));
  }
}

// insert x l = [x] `merge` l, which is equation 1; in one step, a ++ x : b where (a, b) = span (<
// x) l
constexpr auto insert(auto x, auto l, auto is_less) {
  const auto parts = hana::span(l, [=](auto y) { return is_less(y, x); });
  return hana::concat(hana::first(parts), detail::cons(x, hana::second(parts)));
}

} // namespace detail

/// `insertion_sort(xs, less)` is `foldr insert [] xs`: the specification. Stable, and quadratic.
inline constexpr detail::on_sequence insertion_sort{[](auto xs, auto is_less) {
  return boost::hana::fold_right(xs, detail::list<>{},
                                 [=](auto x, auto l) { return detail::insert(x, l, is_less); });
}};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
