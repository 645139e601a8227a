// Sections 1 and 2: insertion sort, merge, and the three ways to split a list.
#pragma once

#include "static_tests/derive/paper/claims.hpp"

#include <cstddef>
#include <cstdint>

namespace paper {

FACT(in_order_does_not_sort_every_tree,
     !is_sorted(to_list<quick_sort>({el("0a"), {el("1b")}, {}})));

constexpr bool isort_recurs(const list& xs) {
  return isort(xs) == (xs.empty() ? list{} : insert(xs[0], isort(tail(xs))));
}
HOLDS(isort_is_a_right_fold, isort_recurs);

constexpr bool isort_sorts_stably(const list& xs) {
  const auto sorter = [](list& range, auto /*comp*/) { range = isort(range); };
  list range = xs;
  return laws::detail::sorts_one<exact>(sorter, range, [&](int i) { return xs.data()[i].key; });
}
HOLDS(isort_is_the_stable_sort, isort_sorts_stably);

// Many lists have a part in common, and GCC remembers the result of a call on plain values.
struct part {
  tagged items[capacity];
  std::size_t size;
};
template <const auto& Sort>
constexpr list sort_part(part xs) {
  return Sort(slice(xs.items, xs.items + xs.size), by_key);
}
template <const auto& Sort>
constexpr list sort_slice(const tagged* first, const tagged* last) {
  part xs{};
  while (first != last) xs.items[xs.size++] = *first++;
  return sort_part<Sort>(xs);
}

// sort (l1 ++ l2) = sort l1 ⊙ sort l2, at each cut of xs, so that the whole is sorted only once. If
// the sort of [] is [], the unit law settles the cuts at the two ends.
template <const auto& Sort, ties Rule, bool Flipped = false>
constexpr bool homomorphism(const list& xs) {
  const list whole = Sort(xs, by_key);
  const tagged* const items = xs.data();
  const std::size_t size = xs.size();
  for (std::size_t cut = 1; cut < size; ++cut) {
    const list l1 = sort_slice<Sort>(items, items + cut);
    const list l2 = sort_slice<Sort>(items + cut, items + size);
    if (!same(whole, derive::merge(Flipped ? l2 : l1, Flipped ? l1 : l2, by_key), Rule))
      return false;
  }
  return whole.size() == size;
}
HOLDS(isort_is_a_homomorphism, homomorphism<derive::insertion_sort, exact>);
HOLDS_SMALLER(msort_is_a_homomorphism, homomorphism<merge_sort::deforested, plain>);
HOLDS_SMALLER(hsort_is_a_homomorphism, homomorphism<heap_sort::deforested, plain>);
HOLDS_SMALLER(a_stable_sort_is_a_homomorphism, homomorphism<quick_sort::deforested, exact>);

// Two lists that sort alike part ways when the same is appended to both, so no operator can work.
template <class Sort>
constexpr bool has_no_operator() {
  const auto sort = [](const char* xs) { return Sort::deforested(of(xs), by_key); };
  return sort("0a 1b") == sort("1b 0a") && sort("0a 1b 1c") != sort("1b 0a 1c");
}
FACT(with_ties_msort_is_no_homomorphism, has_no_operator<merge_sort>());
FACT(with_ties_hsort_is_no_homomorphism, has_no_operator<heap_sort>());

HOLDS_SMALLER(qsort_is_a_homomorphism_with_merge_flipped,
              homomorphism<derive::anti_stable_quick_sort, exact, true>);

// The unit law settles the cases with an empty list.
constexpr bool associates(const list& a, const list& b, const list& c) {
  if (a.empty() || b.empty() || c.empty()) return true;
  using derive::merge;
  return merge(merge(a, b, by_key), c, by_key) == merge(a, merge(b, c, by_key), by_key);
}
constexpr bool has_unit(const list& xs) { return list{} * xs == xs && xs * list{} == xs; }
HOLDS(merge_is_associative, associates);
HOLDS(merge_has_a_unit, has_unit);

template <ties Rule>
constexpr bool commutes(const list& a, const list& b) {
  return same(derive::merge(a, b, by_key), derive::merge(b, a, by_key), Rule);
}
constexpr bool commutes_if_sorted(const list& a, const list& b) {
  return !given(is_sorted(a) && is_sorted(b)) || commutes<plain>(a, b);
}
constexpr bool commutes_if_disjoint(const list& a, const list& b) {
  std::uint32_t keys_of_a = 0;
  std::uint32_t keys_of_b = 0;
  for (const tagged& x : a) keys_of_a |= 1U << x.key;
  for (const tagged& y : b) keys_of_b |= 1U << y.key;
  return !given((keys_of_a & keys_of_b) == 0) || commutes<exact>(a, b);
}
FACT(merge_does_not_commute, !commutes<plain>(of("1a"), of("1b 0c")));
FACT(merge_does_not_commute_on_ties, !commutes<exact>(of("0a"), of("0b")));
HOLDS(merge_commutes_on_sorted_lists, commutes_if_sorted);
HOLDS(merge_commutes_when_no_key_is_shared, commutes_if_disjoint);

constexpr bool insert_merges(tagged x, const list& xs) {
  return same(insert(x, xs), derive::merge(foldsort::fixed_list{x}, xs, by_key));
}
HOLDS(equation_1, insert_merges);

// What a sort's split step makes of a list of two or more, and how often it compares.
struct parts {
  list root, left, right;
  std::size_t comparisons = 0;
};

template <class Steps>
constexpr parts split(const list& xs) {
  using derive::detail::window;
  struct recorder {
    constexpr void empty() const {}
    constexpr void leaf(tagged /*x*/) const {}
    constexpr void node(tagged x, window l, window r) const { seen.root = wrap(x), branch(l, r); }
    constexpr void branch(window l, window r) const {
      const tagged* const items = &lists.head(lists.whole());
      seen.left = slice(items + l.first, items + l.first + l.size);
      seen.right = slice(items + r.first, items + r.first + r.size);
    }
    derive::detail::splitter<tagged, capacity>& lists;
    parts& seen;
  };
  parts seen;
  derive::detail::splitter lists(xs);
  auto counting = [&](tagged a, tagged b) { return ++seen.comparisons, a.key < b.key; };
  Steps::split(lists, lists.whole(), recorder{lists, seen}, counting);
  return seen;
}

constexpr bool haux_finds_a_minimum(const list& xs) {
  if (xs.size() < 2) return true;
  const auto [y, l, r, comparisons] = split<derive::detail::heap_steps>(xs);
  return schemes::all_of(at_least(y[0]), xs) && l.size() - r.size() <= 1 &&
         same(isort(y + l + r), isort(xs), plain) && comparisons == xs.size() - 1;
}
constexpr bool qaux_partitions(const list& xs) {
  if (xs.size() < 2) return true;
  const parts made = split<derive::detail::quick_steps>(xs);
  list sides[2];
  for (std::size_t i = 1; i != xs.size(); ++i)
    sides[xs[i].key < xs[0].key ? 0 : 1].push_back(xs[i]);
  return made.root[0] == xs[0] && made.left == sides[0] && made.right == sides[1];
}
constexpr bool maux_deals(const list& xs) {
  if (xs.size() < 2) return true;
  const parts made = split<derive::detail::merge_steps>(xs);
  list sides[2];
  for (std::size_t i = 0; i != xs.size(); ++i) sides[i % 2].push_back(xs[i]);
  return made.left == sides[0] && made.right == sides[1];
}
HOLDS(haux_gives_a_minimum_and_two_halves_in_linear_time, haux_finds_a_minimum);
HOLDS(qaux_partitions_around_the_head, qaux_partitions);
HOLDS(maux_deals_alternately, maux_deals);

constexpr std::size_t comparisons(const auto& function, const auto&... lists) {
  std::size_t count = 0;
  static_cast<void>(function(lists..., [&](tagged a, tagged b) { return ++count, a.key < b.key; }));
  return count;
}
constexpr bool merge_compares_once_per_element(const list& a, const list& b) {
  return comparisons(derive::merge, a, b) <= a.size() + b.size();
}
constexpr bool isort_compares_each_pair_once(const list& xs) {
  return 2 * comparisons(derive::insertion_sort, xs) + xs.size() <= xs.size() * xs.size();
}
HOLDS(merge_is_linear, merge_compares_once_per_element);
HOLDS(isort_is_at_most_quadratic, isort_compares_each_pair_once);
FACT(isort_is_quadratic, comparisons(derive::insertion_sort, of("4a 3b 2c 1d 0e")) == 10);

} // namespace paper
