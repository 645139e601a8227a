// A stable merge sort that uses the runs already in the table: the kernel for any order.
//
// It is not the derived merge sort, whose tree has a fixed shape. It rests on two facts from
// section 2 of the paper (docs/derivation.md). To sort two lists end to end is to sort each and
// merge them, and merging is associative. So the rows may be cut into runs anywhere, and
// neighbouring runs merged in any grouping.
//
// A run is a list threaded through `next`. So a merge ends when either run does, and a run that is
// already in the table, rising or falling, costs one comparison for each row.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

template <class Link>
inline constexpr Link end_of_run = static_cast<Link>(-1);

// Merges the runs that begin at rows `a` and `b`, and returns the first row of the result. Each
// turn links the lesser of `a` and `b` after `tail`, and moves on in that run; when it ends, the
// rest of the other is linked on. `spare` is an entry of `next` that no row uses, and serves as the
// head. `tail` is a local variable, declared as a parameter to save a step.
//
// Written inside its caller this would use more of Clang's memory, which frees the arguments of
// each comparison only when the function around it returns.
template <class Links, class Link, class Keys, class Comp>
constexpr Link merge_runs(Links& next, Link a, Link b, Link spare, Keys keys, Comp& comp,
                          Link tail = 0) {
  tail = spare;
  FOLDSORT_DETAIL_LOOP(comp(keys[b], keys[a])
                           ? (next.at[tail] = b, b = next.at[tail = b]) != end_of_run<Link>
                           : (next.at[tail] = a, a = next.at[tail = a]) != end_of_run<Link>,
                       void());
  return next.at[tail] = a == end_of_run<Link> ? b : a, next.at[spare]; // One statement, one step.
}

template <class Link>
struct run_of_rows {
  Link head;
  std::size_t length;
};

// Links the rows from `first` on for as long as they rise, or fall. Ties keep their order in both.
template <class Links, class Permutation, class Keys, class Comp>
constexpr auto natural_run(Links& next, const Permutation& perm, std::size_t first,
                           std::size_t last, Keys keys, Comp& comp) {
  auto head = perm.at[first], tail = head, row = head;
  std::size_t i = first + 1;
  FOLDSORT_DETAIL_LOOP(i != last && !comp(keys[row = perm.at[i]], keys[tail]), next.at[tail] = row,
                       tail = row, ++i);
  next.at[tail] = end_of_run<decltype(head)>;
  // If all so far are equal, the run may still be a falling one. `tail` is then the last row that
  // ties with `head`. In plain form the loop is:
  //   if (row is less than tail) put it in front, as the new head;
  //   else if (row ties with tail) link it in after tail;
  //   else stop;
  if (head == tail || !comp(keys[head], keys[tail]))
    FOLDSORT_DETAIL_LOOP(i != last &&
                             (comp(keys[row = perm.at[i]], keys[tail])
                                  ? (next.at[row] = head, head = row, true)
                                  : !comp(keys[tail], keys[row]) &&
                                        (next.at[row] = next.at[tail], next.at[tail] = row, true)),
                         tail = row, ++i);
  return run_of_rows<decltype(head)>{head, i - first};
}

// A run that is shorter than this suggests that the table is shuffled. Sorted pairs then make
// better-balanced merges than runs of odd lengths do.
inline constexpr std::size_t shortest_natural_run = 8;
// So after a short run this many rows are taken in pairs, before the next search for a run.
inline constexpr std::size_t rows_between_searches = 64;

// Sorts the places [first, last) of `perm`. Runs wait on a stack until the one above is more than
// half as long, which bounds the stack and merges like with like (Juge's adaptive Shivers sort).
// The three parts of the loop are written out and joined by commas: as functions, 5% fewer
// rows would fit one evaluation.
template <class Links, class Permutation, class Keys, class Comp>
constexpr void merge_places(Links& next, Permutation& perm, std::size_t first, std::size_t last,
                            Keys keys, Comp& comp) {
  using Link = std::remove_cvref_t<decltype(perm.at[0])>;
  const auto spare = static_cast<Link>(perm.size);
  // Lengths double down the stack, so it needs about one entry for each bit of a row's number.
  Link heads[8 * sizeof(Link) + 2], a = 0, b = 0;
  std::size_t lengths[8 * sizeof(Link) + 2], depth = 0;
  run_of_rows<Link> run{};
  for (std::size_t i = first, next_search = first;;) {
    // Take the next run: a natural one if it is long, and otherwise a pair. If one row is left
    // over, `natural_run` takes it.
    if (i >= next_search && i != last) {
      run = constant::natural_run(next, perm, i, last, keys, comp);
      if (run.length < shortest_natural_run && i + run.length != last)
        next_search = last - i > rows_between_searches ? i + rows_between_searches : last - 1;
    }
    // In plain form: a = row i, b = row i + 1; if (b < a) link b to a; else link a to b.
    if (i < next_search)
      comp(keys[b = perm.at[i + 1]], keys[a = perm.at[i]])
          ? (next.at[run.head = b] = a, next.at[a] = end_of_run<Link>)
          : (next.at[run.head = a] = b, next.at[b] = end_of_run<Link>),
          run.length = 2;
    else if (i == last)
      run.length = last; // No run is as long, so all the merges are due.

    // Merge the last two runs, while the older is under twice as long as the newer or the next.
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
  FOLDSORT_DETAIL_LOOP(first != last, perm.at[first++] = a, a = next.at[a]);
}

// Stably sorts each group of rows that is still tied, by comp(keys[a], keys[b]). `next` is first
// filled in order, so that GCC can write it at random. The tests of the capacity, here and in
// `mark_ties`, only keep GCC from warning of a subscript that is never reached.
template <std::size_t Capacity, class Keys, class Comp>
constexpr void merge_sort(permutation<Capacity>& perm, Keys keys, Comp& comp) {
  const std::size_t size = perm.size;
  scratch<position<Capacity>, Capacity == unbounded ? unbounded : Capacity + 1> next(size + 1);
  if (perm.is_fresh) {
    FOLDSORT_DETAIL_FOR(i, size, perm.at[i] = next.at[i] = static_cast<position<Capacity>>(i));
    if (size > 1 && size <= Capacity) constant::merge_places(next, perm, 0, size, keys, comp);
    return;
  }
  FOLDSORT_DETAIL_FOR(i, size, next.at[i] = 0);
  // Sort each group of tied rows, [first, last). This runs for each row, so it is one statement.
  for (std::size_t first = 0, last = 1; first != size; ++last)
    if (last == size || !perm.is_tied.at[last])
      last - first > 1 ? constant::merge_places(next, perm, first, last, keys, comp) : void(),
          first = last;
}

// After `merge_sort`, marks each row that tied with the one before it in all earlier columns, and
// does so in this one too.
template <class Permutation, class Keys, class Comp>
constexpr void mark_ties(Permutation& perm, Keys keys, Comp& comp) {
  const bool is_fresh = perm.is_fresh;
  bool any = false;
  FOLDSORT_DETAIL_FOR(i, perm.size,
                      any |= (perm.is_tied.at[i] = Permutation::capacity > 1 && i != 0 &&
                                                   (is_fresh || perm.is_tied.at[i]) &&
                                                   !comp(keys[perm.at[i - 1]], keys[perm.at[i]])));
  perm.has_ties = any;
}

} // namespace foldsort::detail::constant
