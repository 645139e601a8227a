// A comparator and a projection as one comparator of rows, in as few calls as they allow.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/light_std.hpp>

#include <type_traits>

namespace foldsort::detail {

template <class Proj>
concept is_identity = one_of<Proj, identity, std::identity>;

template <class Comp, class Proj>
struct projected_order {
  template <class A, class B>
  constexpr bool operator()(A&& a, B&& b) const {
    return static_cast<bool>(detail::invoke(comp, detail::invoke(proj, static_cast<A&&>(a)),
                                            detail::invoke(proj, static_cast<B&&>(b))));
  }

  template <class Row>
    requires std::is_member_object_pointer_v<Proj> &&
             requires(Comp& comp, Proj& proj, Row& row) { comp(row.*proj, row.*proj); }
  constexpr bool operator()(Row& a, Row& b) const {
    return static_cast<bool>(comp(a.*proj, b.*proj));
  }

  Comp& comp;
  Proj& proj;
};

template <class Comp, class Proj>
constexpr decltype(auto) row_order(Comp& comp, Proj& proj) {
  if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Comp>) {
    return comp;
  } else {
    return projected_order<Comp, Proj>{comp, proj};
  }
}

} // namespace foldsort::detail
