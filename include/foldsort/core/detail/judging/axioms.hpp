// Looks at rows that should be in order for signs that the comparator is no order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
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

// The first of every `stride`-th row in [first, last) that is before itself. An example is the
// backwards interval [19, 10] under `a.last < b.first`. No lookup could find such a row.
template <class Rows, class Comp, class Proj>
constexpr finding
find_row_before_itself([[maybe_unused]] Rows rows, [[maybe_unused]] std::size_t first,
                       [[maybe_unused]] std::size_t last, [[maybe_unused]] std::size_t stride,
                       [[maybe_unused]] Comp& comp, [[maybe_unused]] Proj& proj) {
  if constexpr (!known_order<Comp, key_in<Rows, Proj>>) {
    auto&& before = detail::row_order(rows, comp, proj);
    const bool can_answer =
        first == last || !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
        FOLDSORT_DETAIL_CAN_ANSWER(static_cast<bool>(before(rows[first], rows[first])));
    for (std::size_t row = first; can_answer && row < last; row += stride)
      if (before(rows[row], rows[row])) return {fault::not_irreflexive, row};
  }
  return {};
}

// What the caller does with the rows. That decides whether a comparator like `<=` is a fault.
enum class scrutiny {
  none,     // The comparator has been judged already, so look for nothing.
  unsorted, // The rows are in no order, so test only for three-way and address orders.
  sorted,   // They need only be in order: `<=` is a fault only if it left them out of order.
  distinct, // They are checked for repeats: `<=` is a fault if there is a tie, which it would hide.
  searched, // They are looked up: `<=` is always a fault, since it would find no key.
};

// The permutation that leaves every row where it is.
struct as_written {
  struct {
    constexpr std::size_t operator[](std::size_t i) const { return i; }
  } at;
};

// Each axiom is tried at no more than this many places, so a large table pays next to nothing.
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

  // Which axiom is broken, given that a later row is less than the one at `low`. The first such row
  // is `a`, the row before it `b`, and the row at `low` is `c`. A finding lists its rows in the
  // order that core/finding.hpp gives for each fault.
  [[nodiscard]] constexpr finding explain(std::size_t low) const {
    std::size_t high = low + 1;
    while (high + 1 != size && !less_at(high, low)) ++high;
    const std::size_t a = perm.at[high], b = perm.at[high - 1], c = perm.at[low];
    if (less_at(low, high)) return {fault::not_asymmetric, c, a};
    if (less_at(high - 1, high) && less_at(high, high - 1)) return {fault::not_asymmetric, b, a};
    if (less_at(high - 1, high)) return {fault::not_transitive, b, a, c};
    if (less_at(low, high - 1)) return {fault::not_transitive, a, c, b};
    return {fault::equivalence_not_transitive, c, b, a};
  }

  // Given a comparator like `<=`: whether it has done the harm that `needed` cares about. Under
  // `<=` two neighbours are out of order if the first is not before the second, and tie if each is
  // before the other.
  [[nodiscard]] constexpr finding harm_of_less_or_equal(scrutiny needed) const {
    const std::size_t stride = needed == scrutiny::sorted ? size / places_tried + 1 : 1;
    bool does_harm = needed == scrutiny::searched;
    for (std::size_t i = 1; !does_harm && i < size; i += stride)
      does_harm = needed == scrutiny::distinct ? less_at(i, i - 1) || !less_at(i - 1, i)
                                               : !less_at(i - 1, i);
    return does_harm ? finding{fault::not_irreflexive, perm.at[0]} : finding{};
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
