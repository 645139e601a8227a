// Where a table stops being in order.
#pragma once

#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// The first of the rows [first, last) that is less than the one above; or, if Strictly, that is not
// greater.
template <bool Strictly, class Rows, class Comp, class Proj>
constexpr finding first_descent(Rows rows, std::size_t first, std::size_t last, Comp& comp,
                                Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  std::size_t i = first == 0 ? 1 : first;
  if (i >= last) return {};
  // The first loop asks whether each row is above the last. A comparator like `<=` says yes of a
  // repeated key, so it gets the second loop: it also says that the repeat is below the last.
  bool must_rise = Strictly;
  if constexpr (Strictly && !known_order<Comp, key_t<Proj, row_in<Rows>>>)
    must_rise = !detail::is_before_itself(before, rows[0]);
  if (must_rise) {
    FOLDSORT_DETAIL_LOOP(i != last && before(rows[i - 1], rows[i]), ++i);
  } else {
    FOLDSORT_DETAIL_LOOP(i != last && !before(rows[i], rows[i - 1]), ++i);
  }
  if (i == last) return {};
  return {before(rows[i], rows[i - 1]) ? fault::out_of_order : fault::repeated_key, i, i - 1};
}

} // namespace foldsort::detail::constant
