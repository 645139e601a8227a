// A comparator and a projection as one comparator of rows, in as few calls as they allow.
#pragma once

#include <foldsort/core/by.hpp> // IWYU pragma: export
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/core/detail/table.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// comp(proj(a), proj(b)). A pointer to a member has an overload of its own, which makes fewer
// calls.
template <class Comp, class Proj>
struct projected_order {
  template <class A, class B>
  constexpr bool operator()(A&& a, B&& b) const {
    return static_cast<bool>(detail::invoke(comp, detail::invoke(proj, static_cast<A&&>(a)),
                                            detail::invoke(proj, static_cast<B&&>(b))));
  }

  template <class Row>
    requires member_of<Proj, Row> &&
             requires(Comp& comp, Proj& proj, Row& row) { comp(row.*proj, row.*proj); }
  constexpr bool operator()(Row& a, Row& b) const {
    return static_cast<bool>(comp(a.*proj, b.*proj));
  }

  Comp& comp;
  Proj& proj;
};

// A plan of integer members, compared in one statement. It goes from member to member while they
// are equal, and the first two that differ decide.
template <class Plan, class Indices, class... Members>
struct members_order;

template <class... Columns, std::size_t... Nth, class... Members>
struct members_order<plan<Columns...>, std::index_sequence<Nth...>, Members...>
    : part<Nth, Members>... {
  template <class A, class B>
  constexpr bool operator()(const A& a, const B& b, bool is_less = false) const {
    return void(((a.*part<Nth, Members>::value < b.*part<Nth, Members>::value
                      ? (is_less = !Columns::falls, true)
                      : b.*part<Nth, Members>::value < a.*part<Nth, Members>::value &&
                            (is_less = Columns::falls, true)) ||
                 ...)),
           is_less;
  }
};

template <class Row, class Proj, class... Columns>
constexpr auto order_of_members(Proj& proj, plan<Columns...>) {
  return members_order<plan<Columns...>, std::index_sequence_for<Columns...>,
                       reader_t<Columns, Proj, Row>...>{
      {detail::reader_of<Row>(proj, typename Columns::path{})}...};
}

template <class Proj, class Rows>
using projected_t = projection_result_t<Proj&, decltype(std::declval<const Rows&>()[0])>;

template <class Rows, class Proj>
using key_in = std::remove_cvref_t<projected_t<Proj, Rows>>;

// The comparator of the rows that `Rows` indexes.
template <class Rows, class Comp, class Proj>
constexpr decltype(auto) row_order(const Rows& /*rows*/, Comp& comp, Proj& proj) {
  if constexpr (is_identity<Proj> && !std::is_member_pointer_v<Comp>) {
    return comp;
  } else if constexpr (requires {
                         requires is_composite_key<key_in<Rows, Proj>>;
                         requires are_integer_members<plan_for<Comp, key_in<Rows, Proj>, Proj>,
                                                      Proj, row_in<Rows>>;
                       }) {
    return detail::order_of_members<row_in<Rows>>(proj, plan_for<Comp, key_in<Rows, Proj>, Proj>{});
  } else {
    return projected_order<Comp, Proj>{comp, proj};
  }
}

} // namespace foldsort::detail
