// Tests a user's comparator for the usual mistakes. Every sort, check and table does so through
// here.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/addresses.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/judging/cut_text.hpp>
#include <foldsort/core/detail/judging/refusal.hpp>
#include <foldsort/core/detail/judging/ties.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp> // IWYU pragma: export
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort::detail {

// Whether there is a comparator to test. An order that the library itself defines needs none.
template <scrutiny Needed, class Rows, class Comp, class Proj>
inline constexpr bool is_on_trial =
    Needed != scrutiny::none && !known_order<Comp, key_in<Rows, Proj>>;

// An axiom that the comparator breaks, as far as a few of the rows in `perm` show. The public enum
// `fault` has no value for comparing addresses, so that mistake is a compile error at once.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
constexpr finding spot_check(const Permutation& perm, std::size_t size, Rows rows, Comp& comp,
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
    if (!detail::is_before_itself(before, rows[perm.at[0]])) return look.inversion();
    return detail::is_searched(Needed) || look.seems_out_of_order()
               ? finding{fault::not_irreflexive, perm.at[0]}
               : finding{};
  }
}

template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
  requires(!is_on_trial<Needed, Rows, Comp, Proj>)
constexpr finding spot_check(const Permutation&, std::size_t, Rows, Comp&, Proj&) {
  return {};
}

// The tests that leave out no row, on the stretch [first, last). A job spreads them over many
// evaluations.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
constexpr finding check_each_row(const Permutation& perm, std::size_t size, Rows rows, Comp& comp,
                                 Proj& proj, std::size_t first, std::size_t last) {
  auto&& before = detail::row_order(rows, comp, proj);
  const inspection<Permutation, Rows, decltype(before)> look{perm, size, rows, before};
  finding found;
  if constexpr (detail::is_searched(Needed)) {
    found = detail::find_row_before_itself(rows, first, last, before);
  } else {
    found = look.tie_under_less_or_equal(first, last);
  }
  if constexpr (Needed == scrutiny::distinct || Needed == scrutiny::grouped) {
    if (!is_fault(found))
      found = detail::find_contradicting_ties < Needed == scrutiny::grouped > (look, first, last);
  }
  return found;
}

// All the tests, in one evaluation: an axiom that the comparator breaks on the rows in `perm`.
template <scrutiny Needed, class Permutation, class Rows, class Comp, class Proj>
constexpr finding judge([[maybe_unused]] const Permutation& perm, std::size_t size, Rows rows,
                        [[maybe_unused]] Comp& comp, Proj& proj) {
  detail::refuse_cut_text<Comp>(rows, size, proj);
  finding found;
  if constexpr (is_on_trial<Needed, Rows, Comp, Proj>) {
    found = detail::spot_check<Needed>(perm, size, rows, comp, proj);
    if constexpr (Needed != scrutiny::unsorted) {
      if (!is_fault(found))
        found = detail::check_each_row<Needed>(perm, size, rows, comp, proj, 0, size);
    }
  }
  return found;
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
