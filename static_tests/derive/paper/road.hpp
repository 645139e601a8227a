// The claims that sections 5 to 7 each make of their own sort.
#pragma once

#include "static_tests/derive/paper/notation.hpp"
#include "static_tests/derive/paper/programs.hpp"
#include "static_tests/support/patterns.hpp"

#include <cstddef>
#include <cstdint>

namespace paper {

template <class Sort>
constexpr bool build_is_unfold(const list& xs) {
  return Sort::build(xs, by_key) == Sort::unfold(xs, by_key);
}

template <class Sort>
constexpr bool build_is_balanced(const list& xs) {
  return schemes::is_balanced(Sort::build(xs, by_key));
}

// The hylomorphism, with its tree and without, is the paper's Program, ties included; and that
// returns a sorted permutation.
template <class Sort, auto Program, ties Rule>
constexpr bool hylo_is(const list& xs) {
  const list sorted = programs::run(Program, xs);
  return Sort::by_hylo(xs, by_key) == sorted && Sort::deforested(xs, by_key) == sorted &&
         same(sorted, isort(xs), Rule);
}

template <class View>
concept leaf_view = requires(View t) { t.is_leaf(); };

constexpr bool is_fork(auto t) { return !t.empty(); }
constexpr bool is_fork(leaf_view auto t) { return !t.is_leaf(); }

// Two measures of a subtree.
struct levels {
  static constexpr int of(auto t) {
    if (!is_fork(t)) return 0;
    const int l = of(t.left());
    const int r = of(t.right());
    return 1 + (l < r ? r : l);
  }
};
struct elements {
  template <class View>
  static constexpr int of(View t) {
    if (!is_fork(t)) return t.empty() ? 0 : 1;
    return (leaf_view<View> ? 0 : 1) + of(t.left()) + of(t.right());
  }
};

// At every fork, the left side measures as much as the right, or one more.
template <class Measure>
constexpr bool leans_left(auto t) {
  if (!is_fork(t)) return true;
  const int lead = Measure::of(t.left()) - Measure::of(t.right());
  return (lead == 0 || lead == 1) && leans_left<Measure>(t.left()) &&
         leans_left<Measure>(t.right());
}

template <class Sort, class Measure, class Tree = tree_of<Sort>>
constexpr bool insertion_keeps_leaning(tagged x, const Tree& before) {
  if (!given(leans_left<Measure>(before.root()))) return true;
  Tree after = before;
  Sort::insert(x, after, by_key);
  return leans_left<Measure>(after.root());
}

// Whether Form compares at most 2 N lg N times, where N = 2^Bits.
template <const auto& Form, std::size_t Bits = at_run_time ? 10 : 6>
constexpr bool compares_n_log_n_times() {
  constexpr std::size_t n = std::size_t{1} << Bits;
  for (const support::pattern shape : support::all_patterns) {
    foldsort::fixed_list<std::uint64_t, n> xs;
    for (std::size_t i = 0; i != n; ++i) xs.push_back(support::key_at(shape, i, n));
    std::size_t count = 0;
    static_cast<void>(Form(xs, [&](auto a, auto b) { return ++count, a < b; }));
    if (count > 2 * n * Bits) return false;
  }
  return true;
}

} // namespace paper
