// Tests a user's comparator for the usual mistakes. Every sort, check and table does so through
// here.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/addresses.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/judging/refusal.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp> // IWYU pragma: export
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort::detail {

// An axiom that the comparator breaks, as far as the rows in `perm` show. The public enum `fault`
// has no value for comparing addresses, so that mistake is a compile error at once.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
constexpr finding judge(const Permutation& perm, std::size_t size, Rows rows, Comp& comp,
                        Proj& proj) {
  using Row = row_in<Rows>;
  using Key = key_in<Rows, Proj>;
  auto&& before = detail::row_order(rows, comp, proj);

  bool follows_addresses = compares_addresses<Comp, Key>;
  if constexpr (can_be_copied_about<Row> && projection_for<Proj, Row> && order_for<Comp, Key>)
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !follows_addresses)
      follows_addresses = detail::all_go_by_address(rows, size, before);
  if (follows_addresses)
    detail::refuse("foldsort: this comparator orders the keys by address: use foldsort::less or "
                   "foldsort::greater, which compare contents");

  const finding three_way = detail::find_three_way(perm, size, rows, comp, proj);
  if constexpr (Needed == scrutiny::unsorted) {
    return three_way;
  } else {
    if (size == 0 || is_fault(three_way)) return three_way;
    const inspection<Permutation, Rows, decltype(before)> look{perm, size, rows, before};
    return detail::is_before_itself(before, rows[perm.at[0]]) ? look.harm_of_less_or_equal(Needed)
                                                              : look.inversion();
  }
}

// An order that the library itself defines needs no test.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
  requires(Needed == scrutiny::none) || known_order<Comp, key_in<Rows, Proj>>
constexpr finding judge(const Permutation&, std::size_t, Rows, Comp&, Proj&) {
  return {};
}

// For a call that has no finding to return: in constant evaluation, a faulty comparator is an
// error.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
constexpr void require_order(const Permutation& perm, std::size_t size, Rows rows, Comp& comp,
                             Proj& proj) {
  if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
    detail::refuse(detail::words_for(detail::judge<Needed>(perm, size, rows, comp, proj).kind,
                                     answers_with_number<Comp, key_in<Rows, Proj>>));
}

} // namespace foldsort::detail
