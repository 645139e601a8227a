// A stable merge sort that takes the runs which it finds: the kernel for any order.
//
// It is not the derived merge sort, whose tree has a fixed shape. It rests on section 2 of the
// paper: isort (xs ++ ys) is the merge of isort xs and isort ys, and merge is associative. So the
// rows may be cut into runs anywhere, and neighbouring runs merged in any grouping.
//
// A run is a list threaded through `next`. So a merge ends when either run does, and a run that is
// already in the table, rising or falling, costs one comparison for each row.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

template <class Link>
inline constexpr Link end_of_run = static_cast<Link>(-1);

// Returns the head of the merged run. `spare` is a place in `next` that no row has. It is a
// function because Clang frees the arguments of a call only when the caller returns.
template <class Links, class Link, class Keys, class Comp>
constexpr Link merge_runs(Links& next, Link a, Link b, Link spare, Keys keys, Comp& comp,
                          Link tail = 0) {
  tail = spare;
  FOLDSORT_DETAIL_LOOP(comp(keys[b], keys[a])
                           ? (next.at[tail] = b, b = next.at[tail = b]) != end_of_run<Link>
                           : (next.at[tail] = a, a = next.at[tail = a]) != end_of_run<Link>,
                       void());
  return next.at[tail] = a == end_of_run<Link> ? b : a, next.at[spare];
}

template <class Link>
struct run_of_rows {
  Link head;
  std::size_t length;
};

// Links the rows from `first` on for as long as they rise, or fall. Ties keep their order in both.
template <class Links, class Order, class Keys, class Comp>
constexpr auto natural_run(Links& next, const Order& order, std::size_t first, std::size_t last,
                           Keys keys, Comp& comp) {
  auto head = order.at[first], tail = head, row = head;
  std::size_t i = first + 1;
  FOLDSORT_DETAIL_LOOP(i != last && !comp(keys[row = order.at[i]], keys[tail]), next.at[tail] = row,
                       tail = row, ++i);
  next.at[tail] = end_of_run<decltype(head)>;
  // If none has risen yet, they may fall. `tail` is then the last of those that tie with `head`.
  if (head == tail || !comp(keys[head], keys[tail]))
    FOLDSORT_DETAIL_LOOP(i != last &&
                             (comp(keys[row = order.at[i]], keys[tail])
                                  ? (next.at[row] = head, head = row, true)
                                  : !comp(keys[tail], keys[row]) &&
                                        (next.at[row] = next.at[tail], next.at[tail] = row, true)),
                         tail = row, ++i);
  return run_of_rows<decltype(head)>{head, i - first};
}

// A shorter run is not worth the balance that it upsets. After a look that finds none, so many rows
// are taken in pairs that looking costs a shuffled table next to nothing.
inline constexpr std::size_t shortest_natural_run = 8;
inline constexpr std::size_t rows_between_looks = 64;

// Sorts the places [first, last) of `order`. Runs wait on a stack until the one above is more than
// half as long, which bounds the stack and merges like with like (Jugé's adaptive Shivers sort).
// The three steps of a turn are not functions, because the calls would cost a twentieth of the
// reach.
template <class Links, class Order, class Keys, class Comp>
constexpr void merge_places(Links& next, Order& order, std::size_t first, std::size_t last,
                            Keys keys, Comp& comp) {
  using Link = std::remove_cvref_t<decltype(order.at[0])>;
  const auto spare = static_cast<Link>(order.size);
  Link heads[8 * sizeof(Link) + 2], a = 0, b = 0;
  std::size_t lengths[8 * sizeof(Link) + 2], depth = 0;
  run_of_rows<Link> run{};
  for (std::size_t i = first, look_at = first;;) {
    // Take the next run: a natural one if it is long, and otherwise a pair. The last row has no
    // partner, so it is always looked at.
    if (i >= look_at && i != last) {
      run = constant::natural_run(next, order, i, last, keys, comp);
      if (run.length < shortest_natural_run && i + run.length != last)
        look_at = last - i > rows_between_looks ? i + rows_between_looks : last - 1;
    }
    if (i < look_at) // In one expression, because Clang charges for each statement.
      comp(keys[b = order.at[i + 1]], keys[a = order.at[i]])
          ? (next.at[run.head = b] = a, next.at[a] = end_of_run<Link>)
          : (next.at[run.head = a] = b, next.at[b] = end_of_run<Link>),
          run.length = 2;
    else if (i == last)
      run.length = last; // No run is as long, so all the merges are due.

    // Make the merges that are due before it goes on top.
    while (depth > 1 &&
           (lengths[depth - 2] < 2 * lengths[depth - 1] || lengths[depth - 2] < 2 * run.length))
      --depth, lengths[depth - 1] += lengths[depth],
          heads[depth - 1] =
              constant::merge_runs(next, heads[depth - 1], heads[depth], spare, keys, comp);

    // Push it.
    if (i == last) break;
    heads[depth] = run.head, lengths[depth++] = run.length, i += run.length;
  }
  a = heads[0];
  FOLDSORT_DETAIL_LOOP(first != last, order.at[first++] = a, a = next.at[a]);
}

// Stably refines `order` by comp(keys[a], keys[b]).
template <std::size_t Capacity, class Keys, class Comp>
constexpr void merge_sort(ordering<Capacity>& order, Keys keys, Comp& comp) {
  const std::size_t size = order.size;
  scratch<position<Capacity>, Capacity == unbounded ? unbounded : Capacity + 1> next(size + 1);
  if (order.is_fresh) {
    FOLDSORT_DETAIL_FOR(i, size, order.at[i] = next.at[i] = static_cast<position<Capacity>>(i));
    if (Capacity > 1 && size > 1) constant::merge_places(next, order, 0, size, keys, comp);
    return;
  }
  FOLDSORT_DETAIL_FOR(i, size, next.at[i] = 0);
  for (std::size_t first = 0, last = 1; first != size; ++last)
    if (last == size || !order.is_tied.at[last])
      last - first > 1 ? constant::merge_places(next, order, first, last, keys, comp) : void(),
          first = last;
}

// After `merge_sort`, finds which rows are still tied.
template <class Order, class Keys, class Comp>
constexpr void mark_ties(Order& order, Keys keys, Comp& comp) {
  const bool is_fresh = order.is_fresh;
  bool any = false;
  FOLDSORT_DETAIL_FOR(i, order.size,
                      any |=
                      (order.is_tied.at[i] = Order::capacity > 1 && i != 0 &&
                                             (is_fresh || order.is_tied.at[i]) &&
                                             !comp(keys[order.at[i - 1]], keys[order.at[i]])));
  order.has_ties = any;
}

} // namespace foldsort::detail::constant
