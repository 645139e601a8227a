// Section 2: merge, insert, and insertion sort, which is what "sorted" means.
#pragma once

#include <foldsort/types/lists.hpp>
#include <foldsort/types/on_sequence.hpp>

#include <boost/hana/concat.hpp>
#include <boost/hana/first.hpp>
#include <boost/hana/fold_right.hpp>
#include <boost/hana/second.hpp>
#include <boost/hana/span.hpp>

namespace foldsort::types {
namespace detail {

// merge [] l = l
// merge l [] = l
// merge (h1:t1) (h2:t2) | h1 <= h2  = h1 : merge t1 (h2:t2)
//                       | otherwise = h2 : merge (h1:t1) t2
template <class Xs, class Ys>
constexpr auto merge(Xs xs, Ys ys, auto less) {
  if constexpr (length<Xs> == 0) {
    return ys;
  } else if constexpr (length<Ys> == 0) {
    return xs;
  } else if constexpr (!less(head(Ys{}), head(Xs{}))) {
    return cons(head(xs), detail::merge(tail(xs), ys, less));
  } else {
    return cons(head(ys), detail::merge(xs, tail(ys), less));
  }
}

// insert x l = [x] ⊙ l, which is equation 1; in one step, a ++ x : b where (a, b) = span (< x) l
constexpr auto insert(auto x, auto l, auto less) {
  const auto parts = hana::span(l, [=](auto y) { return less(y, x); });
  return hana::concat(hana::first(parts), cons(x, hana::second(parts)));
}

} // namespace detail

/// `insertion_sort(xs, less)` is `foldr insert [] xs`: the specification. Stable, and quadratic.
inline constexpr detail::on_sequence insertion_sort{[](auto xs, auto less) {
  return boost::hana::fold_right(xs, detail::list(),
                                 [=](auto x, auto l) { return detail::insert(x, l, less); });
}};

} // namespace foldsort::types
