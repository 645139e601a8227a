// A comparator and a projection as one comparator of rows, in as few calls as they allow.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/table.hpp>
#include <foldsort/core/light_std.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// `row.*proj` will do, with no call.
template <class Proj, class Row>
concept member_of =
    std::is_member_object_pointer_v<Proj> && requires(Proj proj, const Row& row) { row.*proj; };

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

// `less` on `by` of integer members, in one step.
template <class By>
struct members_order;

template <std::size_t... Nth, class... Members>
struct members_order<by_parts<false, std::index_sequence<Nth...>, Members...>> {
  template <class A, class B>
  constexpr bool operator()(const A& a, const B& b, bool is_less = false) const {
    return void(((a.*proj.part<Nth, Members>::value == b.*proj.part<Nth, Members>::value ||
                  (is_less = a.*proj.part<Nth, Members>::value < b.*proj.part<Nth, Members>::value,
                   false)) &&
                 ...)),
           is_less;
  }
  const by_t<false, Members...>& proj;
};

template <class Proj, class Row>
inline constexpr bool by_integer_members = false;
template <class Indices, class... Types, class... Classes, class Row>
inline constexpr bool by_integer_members<by_parts<false, Indices, Types Classes::*...>, Row> =
    ((std::is_integral_v<Types> && member_of<Types Classes::*, Row>) && ...);

template <class Proj, class Rows>
using projected_t = std::invoke_result_t<Proj&, decltype(std::declval<const Rows&>()[0])>;

template <class Rows, class Proj>
using key_in = std::remove_cvref_t<projected_t<Proj, Rows>>;

// For the rows that `Rows` indexes.
template <class Rows, class Comp, class Proj>
constexpr decltype(auto) row_order(const Rows& /*rows*/, Comp& comp, Proj& proj) {
  if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Comp>) {
    return comp;
  } else if constexpr (one_of<Comp, less_fn> &&
                       by_integer_members<std::remove_cv_t<Proj>, row_in<Rows>>) {
    return members_order<std::remove_cv_t<Proj>>{proj};
  } else {
    return projected_order<Comp, Proj>{comp, proj};
  }
}

} // namespace foldsort::detail
