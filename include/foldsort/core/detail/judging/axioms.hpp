// Looks at rows that should be in order for signs that the comparator is no order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>

// Whether a call of the comparator is a constant expression. A sort never compares a row with
// itself, so a valid comparator may assert that its arguments differ. We must then not make that
// call.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p)
#define FOLDSORT_DETAIL_CAN_ANSWER(question) (__builtin_constant_p(question) != 0)
#else
#define FOLDSORT_DETAIL_CAN_ANSWER(question) true
#endif

namespace foldsort::detail {

// A finding is true when nothing was found, which reads backwards in a search for one.
constexpr bool is_fault(const finding& found) { return found.kind != fault::none; }

template <class Before, class Row>
constexpr bool is_before_itself(Before& before, Row&& row) {
  return (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
          FOLDSORT_DETAIL_CAN_ANSWER(static_cast<bool>(before(row, row)))) &&
         static_cast<bool>(before(row, row));
}

// The first of the rows [first, last) that is before itself. An example is the backwards interval
// [19, 10] under `a.last < b.first`. No lookup could find such a row.
template <class Rows, class Before>
constexpr finding find_row_before_itself(Rows rows, std::size_t first, std::size_t last,
                                         Before& before) {
  const bool can_answer =
      first == last || !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
      FOLDSORT_DETAIL_CAN_ANSWER(static_cast<bool>(before(rows[first], rows[first])));
  if (!can_answer) return {};
  FOLDSORT_DETAIL_LOOP(first != last && !before(rows[first], rows[first]), ++first);
  return first == last ? finding{} : finding{fault::not_irreflexive, first};
}

// What the caller does with the rows, which decides what can go wrong.
enum class scrutiny {
  none,     // The comparator has been judged already.
  unsorted, // The rows are in no order, so test only for three-way and address orders.
  sorted,   // A tie under `<=` is a fault, since it would be reversed or go unseen.
  distinct, // As `sorted`, and all but one of each group of ties are dropped, so they must agree.
  searched, // The rows are looked up, so none may go before itself. The caller refuses any tie.
  grouped,  // As `searched`, but ties are allowed, so they must agree.
};

constexpr bool is_searched(scrutiny needed) {
  return needed == scrutiny::searched || needed == scrutiny::grouped;
}

// The permutation that leaves every row where it is.
struct as_written {
  struct {
    constexpr std::size_t operator[](std::size_t i) const { return i; }
  } at;
};

// A spot check looks at no more than this many places, so a large table pays next to nothing.
inline constexpr std::size_t places_tried = 128;

// Tests of the comparator on rows that it has just sorted. They speak of places in `perm`.
template <class Permutation, class Rows, class Before>
struct inspection {
  const Permutation& perm;
  std::size_t size;
  Rows rows;
  Before& before;

  [[nodiscard]] constexpr bool less_at(std::size_t a, std::size_t b) const {
    return static_cast<bool>(before(rows[perm.at[a]], rows[perm.at[b]]));
  }

  [[nodiscard]] constexpr bool tie_at(std::size_t a, std::size_t b) const {
    return !less_at(a, b) && !less_at(b, a);
  }

  // An axiom that the rows at three places break, if any. A finding lists its rows in the order
  // that core/finding.hpp gives for each fault.
  [[nodiscard]] constexpr finding broken_axiom(std::size_t x, std::size_t y, std::size_t z) const {
    const std::size_t arrangements[][3]{{x, z, y}, {y, z, x}, {x, y, z},
                                        {z, y, x}, {y, x, z}, {z, x, y}};
    for (const auto& [a, b, c] : arrangements)
      if (a != b && less_at(a, b) && less_at(b, a))
        return {fault::not_asymmetric, perm.at[a], perm.at[b]};
    if (x == y || y == z || x == z) return {};
    for (const auto& [a, b, c] : arrangements) {
      if (less_at(a, b) && less_at(b, c) && !less_at(a, c))
        return {fault::not_transitive, perm.at[a], perm.at[b], perm.at[c]};
      if (tie_at(a, b) && tie_at(b, c) && !tie_at(a, c))
        return {fault::equivalence_not_transitive, perm.at[a], perm.at[b], perm.at[c]};
    }
    return {};
  }

  // Which axiom is broken, given that a later row is less than the one at `low`.
  [[nodiscard]] constexpr finding explain(std::size_t low) const {
    std::size_t high = low + 1;
    while (high + 1 != size && !less_at(high, low)) ++high;
    const finding found = broken_axiom(low, high - 1, high);
    // An erratic comparator may not answer the same way twice.
    return is_fault(found) ? found : finding{fault::not_asymmetric, perm.at[low], perm.at[high]};
  }

  // Given a comparator like `<=`: whether some neighbours are out of order, as they are under `==`.
  [[nodiscard]] constexpr bool seems_out_of_order() const {
    for (std::size_t i = 1; i < size; i += size / places_tried + 1)
      if (!less_at(i - 1, i)) return true;
    return false;
  }

  // If the comparator is like `<=`: the first of the places [first, last) whose row ties with the
  // one before. Each of the two is then before the other.
  [[nodiscard]] constexpr finding tie_under_less_or_equal(std::size_t first,
                                                          std::size_t last) const {
    if (first == last || !detail::is_before_itself(before, rows[perm.at[first]])) return {};
    for (std::size_t i = first == 0 ? 1 : first; i != last; ++i)
      if (less_at(i, i - 1)) return {fault::not_irreflexive, perm.at[i - 1]};
    return {};
  }

  // Looks for a row that is less than an earlier one. Among neighbours that exposes a comparator
  // that says both a < b and b < a. Further apart it exposes a key that ties with all, as NaN does.
  [[nodiscard]] constexpr finding inversion() const {
    const std::size_t stride = size / places_tried + 1;
    for (std::size_t i = 0; i + 1 < size; i += stride)
      if (less_at(i + 1, i) || (i + stride + 1 < size && less_at(i + stride + 1, i)))
        return explain(i);
    // Last of all, the two ends. Among three rows or fewer the loop has tried those.
    return size > 3 && less_at(size - 1, 0) ? explain(0) : finding{};
  }
};

template <class Comp, class Key>
using answer_t = std::remove_cvref_t<std::invoke_result_t<Comp&, const Key&, const Key&>>;

// Whether the comparator returns a number. It may be three-way like strcmp, or just return 0 or 1.
template <class Comp, class Key>
concept answers_with_number =
    std::is_scalar_v<answer_t<Comp, Key>> && !one_of<answer_t<Comp, Key>, bool>;

// Finds the first two neighbours for which comp(a, b) differs from comp(b, a). If neither answer is
// zero, as with -1 and 1, the comparator is three-way.
template <class Permutation, class Rows, class Comp, class Proj>
constexpr finding find_three_way([[maybe_unused]] const Permutation& perm,
                                 [[maybe_unused]] std::size_t size, [[maybe_unused]] Rows rows,
                                 [[maybe_unused]] Comp& comp, [[maybe_unused]] Proj& proj) {
  if constexpr (answers_with_number<Comp, key_in<Rows, Proj>>) {
    for (std::size_t i = 1; i < size; ++i) {
      auto&& above = rows[perm.at[i - 1]];
      auto&& below = rows[perm.at[i]];
      const auto down =
          detail::invoke(comp, detail::invoke(proj, above), detail::invoke(proj, below));
      const auto up =
          detail::invoke(comp, detail::invoke(proj, below), detail::invoke(proj, above));
      if (!std::equal_to<>{}(down, up))
        return static_cast<bool>(down) && static_cast<bool>(up)
                   ? finding{fault::not_asymmetric, perm.at[i - 1], perm.at[i]}
                   : finding{};
    }
  }
  return {};
}

} // namespace foldsort::detail
