// Finds the rows that repeat a key, once they are in order: each is marked as tied with the last.
#pragma once

#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Of the rows that repeat a key, the one that stands highest in the table.
template <class Order>
constexpr finding topmost_repeat(const Order& order) {
  finding topmost;
  if (Order::capacity > 1 && order.has_ties)
    for (std::size_t i = 1; i != order.size; ++i)
      if (order.is_tied.at[i] && (topmost.kind == fault::none || order.at[i] < topmost.row))
        topmost = {fault::repeated_key, order.at[i], order.at[i - 1]};
  return topmost;
}

// Fills `order`, and finds the topmost row that repeats a key, or what is wrong with the
// comparator.
template <scrutiny Needed, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr finding order_distinct(ordering<Capacity>& order, Rows rows, Comp& comp, Proj& proj) {
  constant::stable_order<ties::mark>(order, rows, comp, proj);
  const finding flaw = detail::judge<Needed>(order, order.size, rows, comp, proj);
  return is_fault(flaw) ? flaw : constant::topmost_repeat(order);
}

constexpr finding topmost_of(const finding& a, const finding& b) {
  return is_fault(a) && (!is_fault(b) || a.row < b.row) ? a : b;
}

// Keeps only the first row of each key.
template <class Order>
constexpr void drop_repeats(Order& order) {
  if (!order.has_ties) return;
  std::size_t kept = 0;
  for (std::size_t i = 0, size = order.size; i != size; ++i)
    if (!order.is_tied.at[i]) order.at[kept++] = order.at[i];
  order.size = kept;
}

// Some of an order that is too long to take at once, with the row before them if there is one.
template <std::size_t Rows>
struct stretch {
  static constexpr std::size_t capacity = Rows + 1;
  static constexpr bool is_fresh = true;
  position<unbounded> at[capacity];
  array_of<bool, capacity> is_tied;
  std::size_t size;
  bool has_ties;
};

// Marks the ties in a stretch, and finds the topmost. Under `<=` a tie is the comparator's fault.
template <class Stretch, class Rows, class Comp, class Proj>
constexpr finding find_repeats(Stretch& order, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  if constexpr (!known_order<Comp, key_in<Rows, Proj>>) {
    if (order.size != 0 && detail::is_reflexive(before, rows[0])) {
      const auto strictly_before = [&](auto&& a, auto&& b) { return !before(b, a); };
      constant::mark_ties(order, rows, strictly_before);
      return order.has_ties ? finding{fault::not_irreflexive, constant::topmost_repeat(order).row}
                            : finding{};
    }
  }
  constant::mark_ties(order, rows, before);
  return constant::topmost_repeat(order);
}

} // namespace foldsort::detail::constant
