// Finds the rows that repeat a key, once they are in order: each is marked as tied with the last.
#pragma once

#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>

#include <cstddef>

namespace foldsort::detail::constant {

// Of the rows that repeat a key, the one with the lowest number: the *topmost*.
template <class Permutation>
constexpr finding topmost_repeat([[maybe_unused]] const Permutation& perm) {
  finding topmost;
  if constexpr (Permutation::capacity > 1) // Or GCC warns of a subscript that is never reached.
    for (std::size_t i = 1, size = perm.has_ties ? perm.size : 0; i < size; ++i)
      if (perm.is_tied.at[i] && (topmost.kind == fault::none || perm.at[i] < topmost.row))
        topmost = {fault::repeated_key, perm.at[i], perm.at[i - 1]};
  return topmost;
}

// Fills `perm`, and finds the topmost row that repeats a key, or what is wrong with the
// comparator.
template <scrutiny Needed, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr finding sort_and_find_repeat(permutation<Capacity>& perm, Rows rows, Comp& comp,
                                       Proj& proj) {
  constant::stable_permutation<marking::ties>(perm, rows, comp, proj);
  const finding flaw = detail::judge<Needed>(perm, perm.size, rows, comp, proj);
  return is_fault(flaw) ? flaw : constant::topmost_repeat(perm);
}

// Whichever fault is in the row with the lower number.
constexpr finding topmost_of(const finding& a, const finding& b) {
  return is_fault(a) && (!is_fault(b) || a.row < b.row) ? a : b;
}

// Keeps only the first row of each key.
template <class Permutation>
constexpr void drop_repeats(Permutation& perm) {
  if (!perm.has_ties) return;
  std::size_t kept = 0;
  for (std::size_t i = 0, size = perm.size; i != size; ++i)
    if (!perm.is_tied.at[i]) perm.at[kept++] = perm.at[i];
  perm.size = kept;
}

// Part of a permutation that is too long for one evaluation. It has room for one more row than
// `Rows`: the last of the piece before, with which its own first row may tie.
template <std::size_t Rows>
struct permutation_piece {
  static constexpr std::size_t capacity = Rows + 1;
  static constexpr bool is_fresh = true;
  position<unbounded> at[capacity];
  array_of<bool, capacity> is_tied;
  std::size_t size;
  bool has_ties;
};

// Marks the ties in a piece, and finds the topmost repeat.
template <class Piece, class Rows, class Comp, class Proj>
constexpr finding find_repeats(Piece& perm, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  constant::mark_ties(perm, rows, before);
  return constant::topmost_repeat(perm);
}

} // namespace foldsort::detail::constant
