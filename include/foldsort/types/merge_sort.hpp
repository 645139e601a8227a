// Section 5: merge sort, from insertion into a leaf tree.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/types/paper/derivation.hpp>
#include <foldsort/types/specification.hpp>

#include <boost/hana/fold_right.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::types {
namespace detail {

struct merge_steps {
  static constexpr bool is_stable = false; // Dealing parts the equals from each other.
  static constexpr reading reads = reading::right_to_left;
  static constexpr empty_leaf empty{};

  // istLT x (Leaf Nothing)  = Leaf (Just x)
  // istLT x (Leaf (Just y)) = Branch (Leaf (Just x)) (Leaf (Just y))
  // istLT x (Branch l r)    = Branch (istLT x r) l
  static constexpr auto insert(auto x, empty_leaf, auto /*is_less*/) { return leaf{x}; }

  template <class Y>
  static constexpr auto insert(auto x, leaf<Y> y, auto /*is_less*/) {
    return branch{leaf{x}, y};
  }

  template <class L, class R>
  static constexpr auto insert(auto x, branch<L, R>, auto is_less) {
    return branch{insert(x, R{}, is_less), L{}};
  }

  // maux []    = ([], [])
  // maux (h:t) = (h:b, a) where (a, b) = maux t
  static constexpr auto maux(auto xs) {
    return hana::fold_right(xs, branch{list<>{}, list<>{}}, [](auto h, auto rest) {
      return branch{detail::cons(h, rest.right), rest.left};
    });
  }

  // g []  = Right Nothing
  // g [x] = Right (Just x)
  // g xs  = Left (maux xs)
  static constexpr auto split(list<>, auto /*is_less*/) { return empty_leaf{}; }

  template <class X>
  static constexpr auto split(list<X>, auto /*is_less*/) {
    return leaf{X{}};
  }

  static constexpr auto split(auto xs, auto /*is_less*/) { return maux(xs); }

  // LT2list (Branch l r) = LT2list l `merge` LT2list r
  static constexpr auto join(auto l, auto r, auto is_less) { return detail::merge(l, r, is_less); }
};

} // namespace detail

/// The paper's merge sort: buildLT, unfoldmsort, isortLT and msort. Not stable. To sort, call its
/// `by_insertion`, `by_hylo` or `deforested`.
struct merge_sort : detail::derivation<detail::merge_steps> {};

} // namespace foldsort::types

FOLDSORT_DETAIL_END_OWN_NAMES
