// Matches the rows of one table with those of another: puts both in order, and walks them side by
// side. `check_permutation` pairs the rows one to one, and `check_subset` many to one.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// One side of a walk. `numbers[place]` is the number of the row that stands at a place in order.
template <class Rows, class Numbers, class Proj>
struct ordered_table {
  Rows rows;
  std::size_t size;
  Numbers& numbers;
  Proj& proj;
};

template <class Rows, class Numbers, class Proj>
ordered_table(Rows, std::size_t, Numbers&, Proj&) -> ordered_table<Rows, Numbers, Proj>;

inline constexpr as_written identity_permutation{};

// A table in the order in which it was written.
template <class Table, class Proj>
constexpr auto as_it_stands(const Table& table, Proj& proj) {
  return ordered_table{detail::rows_of(table), detail::size_of(table), identity_permutation.at,
                       proj};
}

// Sorts the table and returns `walk(sorted)`, unless it finds a fault in the comparator. At run
// time the table's type must bound its length, since the whole order lies on the stack.
template <scrutiny Needed, class Table, class Comp, class Proj, class Walk>
constexpr finding walk_in_order(const Table& table, Comp& comp, Proj& proj, Walk walk) {
  const auto rows = detail::rows_of(table);
  const std::size_t size = detail::size_of(table);
  constant::permutation<capacity_v<Table>> perm(size);
  constant::stable_permutation(perm, rows, comp, proj);
  const finding flaw = detail::judge<Needed>(perm, size, rows, comp, proj);
  return is_fault(flaw) ? flaw : walk(ordered_table{rows, size, perm.at, proj});
}

// The row with the least key that has no partner of its own in the other table. Both tables have
// the same projection, and are known to agree before place `i`.
template <class A, class B, class Comp>
constexpr finding match_one_to_one(A a, B b, Comp& comp, std::size_t i = 0) {
  auto&& before = detail::row_order(a.rows, comp, a.proj);
  while (i != a.size && i != b.size && !before(a.rows[a.numbers[i]], b.rows[b.numbers[i]]) &&
         !before(b.rows[b.numbers[i]], a.rows[a.numbers[i]]))
    ++i;

  if (i != a.size && (i == b.size || before(a.rows[a.numbers[i]], b.rows[b.numbers[i]]))) {
    const std::size_t row = a.numbers[i];
    const bool blames_order = detail::is_before_itself(before, a.rows[row]);
    return {blames_order ? fault::not_irreflexive : fault::only_in_first, row};
  }
  if (i != b.size) return {fault::only_in_second, b.numbers[i]};
  return {};
}

// The key at a place in the order of a table. It is a macro because the row may be a temporary,
// which must outlive the key, and because a call would cost as much as the comparison.
#define FOLDSORT_DETAIL_KEY_AT(table, place)                                                       \
  detail::invoke((table).proj, (table).rows[(table).numbers[place]])

// Whether any row of `b` has the probe's key. `place` moves to where that key belongs.
template <class Form, class B, class Comp>
constexpr bool search_all(const Form& probe, const B& b, Comp& comp, std::size_t& place) {
  place = detail::count_before(
      b.size, [&](std::size_t i) { return probe.follows(comp, FOLDSORT_DETAIL_KEY_AT(b, i)); });
  return place != b.size && !probe.precedes(comp, FOLDSORT_DETAIL_KEY_AT(b, place));
}

// Whether `b` has the probe's key at `place` or in the next two, after which bisection is quicker.
// It moves `place` on as it looks.
template <class Form, class B, class Comp>
constexpr bool search_nearby(const Form& probe, const B& b, Comp& comp, std::size_t& place) {
  const std::size_t last = b.size - place > 3 ? place + 3 : b.size;
  for (; place != last; ++place)
    if (!probe.follows(comp, FOLDSORT_DETAIL_KEY_AT(b, place)))
      return !probe.precedes(comp, FOLDSORT_DETAIL_KEY_AT(b, place));
  return false;
}

template <class Table>
using key_of_table = key_in<decltype(Table::rows), std::remove_reference_t<decltype(Table::proj)>>;

// Whether two keys match exactly if they are the same integer.
template <class A, class B, class Comp>
concept have_same_integers =
    ordered_as_integer<Comp, key_of_table<B>> && std::is_same_v<key_of_table<A>, key_of_table<B>>;

// What `search_nearby` does, for one probe after another: it moves `first` on to the next that it
// does not find. It makes a fifth of the calls, and so lets GCC check a million rows: each call in
// constant evaluation takes about a kilobyte of that compiler's memory, which is not freed in time.
template <class A, class B>
constexpr void skip_found_integers(const A& a, std::size_t& first, std::size_t last, const B& b,
                                   std::size_t& place) {
  using Integer = own_integer<key_of_table<B>>; // An enum may have an `==` of its own.
  constexpr int longest_gap = 8;
  if (place == b.size) return;
  for (auto key = static_cast<Integer>(FOLDSORT_DETAIL_KEY_AT(b, place)); first != last; ++first) {
    const auto probe = static_cast<Integer>(FOLDSORT_DETAIL_KEY_AT(a, first));
    for (int gap = 0; key != probe; ++gap) {
      if (gap == longest_gap || ++place == b.size) return;
      key = static_cast<Integer>(FOLDSORT_DETAIL_KEY_AT(b, place));
    }
  }
}

// Of the rows at places [first, last) in `a`, the topmost whose key `b` lacks. Each key of `a` is
// put into the form of a probe. It is quickest if the probes rise, and right if they do not: as
// plain chars, bytes may sort otherwise than as probes for unsigned ones.
template <class Form, class A, class B, class Comp>
constexpr finding match_many_to_one(A a, std::size_t first, std::size_t last, B b, Comp& comp) {
  finding topmost;
  for (std::size_t place = 0; first != last; ++first) {
    if constexpr (have_same_integers<A, B, Comp>) {
      detail::skip_found_integers(a, first, last, b, place);
      if (first == last) break;
    } else {
      if (detail::search_nearby(Form(FOLDSORT_DETAIL_KEY_AT(a, first)), b, comp, place)) continue;
    }
    const std::size_t row = a.numbers[first];
    if (is_fault(topmost) && topmost.row < row) continue;
    if (!detail::search_all(Form(FOLDSORT_DETAIL_KEY_AT(a, first)), b, comp, place))
      topmost = {fault::only_in_first, row};
  }
  return topmost;
}

} // namespace foldsort::detail
