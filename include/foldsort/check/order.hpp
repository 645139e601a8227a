// Is a comparator a strict weak order on some samples?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp> // IWYU pragma: export
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

// Transitivity speaks of triples, but pairs are enough to test it. Call the number of samples below
// x its rank: the order is a strict weak one exactly if a < b agrees with rank(a) < rank(b). Where
// they disagree, some third sample is below one of the two and not the other.
template <class Rows, class Before>
struct order_axioms {
  Rows rows;
  std::size_t size;
  Before& before;

  [[nodiscard]] constexpr finding irreflexive_and_asymmetric() const {
    for (std::size_t a = 0; a != size; ++a)
      if (before(rows[a], rows[a])) return {fault::not_irreflexive, a};
    for (std::size_t a = 0; a != size; ++a)
      for (std::size_t b = a + 1; b != size; ++b)
        if (before(rows[a], rows[b]) && before(rows[b], rows[a]))
          return {fault::not_asymmetric, a, b};
    return {};
  }

  [[nodiscard]] constexpr std::size_t rank(std::size_t a) const {
    std::size_t below = 0;
    for (std::size_t b = 0; b != size; ++b) below += before(rows[b], rows[a]) ? 1U : 0U;
    return below;
  }

  // Tests every pair against the ranks. `ranks` holds `room` of them, so more samples than that are
  // taken a block at a time.
  [[nodiscard]] constexpr finding transitive(std::size_t* ranks, std::size_t room) const {
    for (std::size_t first = 0; first < size; first += room) {
      const std::size_t count = size - first < room ? size - first : room;
      for (std::size_t b = 0; b != count; ++b) ranks[b] = rank(first + b);
      for (std::size_t a = 0; a != size; ++a)
        for (std::size_t b = 0, own = count == size ? ranks[a] : rank(a); b != count; ++b)
          if (static_cast<bool>(before(rows[a], rows[first + b])) != (own < ranks[b]))
            return own < ranks[b] ? witness(first + b, a) : witness(a, first + b);
    }
    return {};
  }

  // The ranks put `high` above `low` or level with it, and the comparator disagrees. Finds a sample
  // `c` that is below `high` and not below `low`, and names the axiom that the three break.
  [[nodiscard]] constexpr finding witness(std::size_t high, std::size_t low) const {
    std::size_t c = 0;
    while (c + 1 != size && (!before(rows[c], rows[high]) || before(rows[c], rows[low]))) ++c;
    if (before(rows[high], rows[low])) return {fault::not_transitive, c, high, low};
    if (before(rows[low], rows[c])) return {fault::not_transitive, low, c, high};
    return {fault::equivalence_not_transitive, c, low, high};
  }
};

struct strict_weak_order {
  template <class Table, class Comp, class Proj>
  static constexpr finding apply(const Table& samples, Comp& comp, Proj& proj) {
    const auto rows = detail::rows_of(samples);
    const std::size_t size = detail::size_of(samples);
    detail::judge<scrutiny::unsorted>(as_written{}, size, rows, comp,
                                      proj); // Refuses an order by address.
    auto&& before = detail::row_order(rows, comp, proj);
    const order_axioms<decltype(rows), decltype(before)> axioms{rows, size, before};
    const finding found = axioms.irreflexive_and_asymmetric();
    constexpr std::size_t room = capacity_v<Table> == unbounded ? 256 : capacity_v<Table> + 1;
    std::size_t ranks[room];
    return is_fault(found) ? found : axioms.transitive(ranks, room);
  }
};

} // namespace detail

/// `diagnose_order(samples, comp, proj)`: a `finding` of an axiom of strict weak orders that `comp`
/// breaks on these samples, and of the samples that show it. It converts to true if there is none.
/// O(n^2), but for a table whose type does not bound its length O(n^3 / 256).
inline constexpr detail::diagnosis_fn<detail::strict_weak_order> diagnose_order{};

/// `check_order(samples, comp, proj)`: true if `comp` is a strict weak order on these samples. If
/// not, it is a compile error that shows the broken axiom and the samples, or false at run time.
/// O(n^2), but for a table whose type does not bound its length O(n^3 / 256).
inline constexpr detail::check_fn<detail::strict_weak_order> check_order{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
