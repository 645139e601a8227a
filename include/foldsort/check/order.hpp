// Is a comparator a strict weak order on some samples?
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/check/finding.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>

#include <array>
#include <cstddef>

namespace foldsort {
namespace detail {

// Transitivity speaks of triples, but pairs are enough to test it. Call the number of samples below
// x its rank: the order is a strict weak one exactly if a < b agrees with rank(a) < rank(b). Where
// they disagree, some third sample is below one of the two and not the other.
template <class Row, class Before>
struct order_axioms {
  const Row* rows;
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

  [[nodiscard]] constexpr finding transitive(std::size_t* rank) const {
    for (std::size_t a = 0; a != size; ++a)
      for (std::size_t b = 0; b != size; ++b) rank[a] += before(rows[b], rows[a]) ? 1U : 0U;
    for (std::size_t a = 0; a != size; ++a)
      for (std::size_t b = 0; b != size; ++b)
        if (static_cast<bool>(before(rows[a], rows[b])) != (rank[a] < rank[b]))
          return rank[a] < rank[b] ? witness(b, a) : witness(a, b);
    return {};
  }

  // `high` has the rank to be above `low`, or level with it, and the comparator says otherwise.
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
    auto&& before = detail::row_order(comp, proj);
    const order_axioms<row_t<Table>, decltype(before)> axioms{detail::rows_of(samples),
                                                              detail::size_of(samples), before};
    const finding found = axioms.irreflexive_and_asymmetric();
    std::array<std::size_t, capacity_v<Table>> ranks{};
    return found ? axioms.transitive(ranks.data()) : found;
  }
};

} // namespace detail

/// `diagnose_order(samples, comp, proj)`: an axiom of strict weak orders that `comp` breaks on
/// these samples, and the samples that show it. O(n²).
inline constexpr detail::table_algorithm<detail::strict_weak_order> diagnose_order{};

/// True, or a compile error that names the axiom and the samples; at run time, true or false.
inline constexpr detail::table_algorithm<detail::enforced<detail::strict_weak_order>> check_order{};

} // namespace foldsort
