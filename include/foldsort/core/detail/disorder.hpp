// Looks at rows that should be in order for signs that the comparator is no order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/mistakes.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// What a comparator like `<=` must not do to the caller.
enum class strictness {
  any,     // It sorts, if not stably.
  on_ties, // It would hide a repeat, if there is one.
  always,  // It would find no key.
};

// The order of rows that stand where they are.
struct as_written {
  struct {
    constexpr std::size_t operator[](std::size_t i) const { return i; }
  } at;
};

// Each axiom is tried at no more than this many places, so a large table pays next to nothing.
inline constexpr std::size_t places_tried = 128;

template <class Order, class Rows, class Before>
struct inspection {
  const Order& order;
  std::size_t size;
  Rows rows;
  Before& before;

  [[nodiscard]] constexpr bool less_at(std::size_t a, std::size_t b) const {
    return static_cast<bool>(before(rows[order.at[a]], rows[order.at[b]]));
  }

  // Which axiom is broken, given that a later row is less than the one at `low`.
  [[nodiscard]] constexpr finding explain(std::size_t low) const {
    std::size_t high = low + 1;
    while (high + 1 != size && !less_at(high, low)) ++high;
    const std::size_t a = order.at[high], b = order.at[high - 1], c = order.at[low];
    if (less_at(low, high)) return {fault::not_asymmetric, c, a};
    if (less_at(high - 1, high) && less_at(high, high - 1)) return {fault::not_asymmetric, b, a};
    if (less_at(high - 1, high)) return {fault::not_transitive, b, a, c};
    if (less_at(low, high - 1)) return {fault::not_transitive, a, c, b};
    return {fault::equivalence_not_transitive, c, b, a};
  }

  // A three-way comparator shows at the first two keys that differ, however far down those are.
  [[nodiscard]] constexpr finding three_way() const {
    std::size_t i = 1;
    while (i != size && !less_at(i - 1, i)) ++i;
    return i != size && less_at(i, i - 1) ? explain(i - 1) : finding{};
  }

  [[nodiscard]] constexpr finding reflexive(strictness needed) const {
    bool does_harm = needed == strictness::always;
    for (std::size_t i = 1; needed == strictness::on_ties && !does_harm && i != size; ++i)
      does_harm = less_at(i, i - 1);
    return does_harm ? finding{fault::not_irreflexive, order.at[0]} : finding{};
  }

  // Neighbours show a comparator that says both; rows further apart show a NaN between them.
  [[nodiscard]] constexpr finding inversion() const {
    const std::size_t stride = size / places_tried + 1;
    for (std::size_t i = 0; i + 1 < size; i += stride)
      if (less_at(i + 1, i) || (i + stride + 1 < size && less_at(i + stride + 1, i)))
        return explain(i);
    return size > 3 && less_at(size - 1, 0) ? explain(0) : finding{};
  }
};

// Like strcmp, or like a bool that went through an int.
template <class Comp, class Key>
concept answers_with_number =
    std::is_scalar_v<answer_t<Comp, Key>> && !one_of<answer_t<Comp, Key>, bool>;

template <class Order, class Rows, class Comp, class Proj>
constexpr finding find_disorder([[maybe_unused]] const Order& order,
                                [[maybe_unused]] std::size_t size, [[maybe_unused]] Rows rows,
                                [[maybe_unused]] Comp& comp, [[maybe_unused]] Proj& proj,
                                [[maybe_unused]] strictness needed) {
  using Key = key_in<Rows, Proj>;
  if constexpr (known_order<Comp, Key>) {
    return {};
  } else {
    if (size == 0) return {};
    auto&& before = detail::row_order(rows, comp, proj);
    const inspection<Order, Rows, decltype(before)> look{order, size, rows, before};
    if (look.less_at(0, 0)) return look.reflexive(needed);
    if constexpr (answers_with_number<Comp, Key>)
      if (const finding found = look.three_way(); !found) return found;
    return look.inversion();
  }
}

} // namespace foldsort::detail
