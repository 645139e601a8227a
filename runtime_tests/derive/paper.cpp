// Every claim of static_tests/derive/paper/ again: one size larger, and on seeded random input.
#define PAPER_AT_RUN_TIME

#include "runtime_tests/derive/trial.hpp"

#include <doctest/doctest.h>

// Each ends in a declaration, to take the claim's semicolon.
#define CLAIM(name, ...)                                                                           \
  TEST_CASE(#name) { __VA_ARGS__; }                                                                \
  static_assert(true)
#define HOLDS(name, ...) CLAIM(name, CHECK(objection_to(&__VA_ARGS__) == ""))
#define HOLDS_SMALLER(name, ...) CLAIM(name, CHECK(objection_to(&__VA_ARGS__, 1) == ""))
#define FACT(name, ...) CLAIM(name, CHECK(static_cast<bool>(__VA_ARGS__)))

#include "static_tests/derive/paper/appendix_a.hpp"
#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/conditions.hpp"
#include "static_tests/derive/paper/higher_order.hpp"
#include "static_tests/derive/paper/misprints.hpp"
#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"
#include "static_tests/derive/paper/section_5.hpp"
#include "static_tests/derive/paper/section_6.hpp"
#include "static_tests/derive/paper/section_7.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
#include "static_tests/derive/paper/stability.hpp"
#include "static_tests/derive/paper/stable_merge.hpp"

namespace paper {

TEST_CASE("a false law whose least counterexample has seven nodes is rejected") {
  const auto law = &insertion_keeps_leaning<heap_sort, levels>;
  CHECK(search_small_cases(law, 5) == "");
  CHECK(objection_to(law).ends_with("of 7 forks"));
}

TEST_CASE("a false law is rejected on small cases, and on large valid trees") {
  CHECK(objection_to(&commutes<plain>) == "fails on the keys 1 0 1");
  const auto search_trees_are_small =
      +[](const node_tree& t) { return !given(is_valid<quick_sort>(t)) || t.size() < 20; };
  CHECK(objection_to(search_trees_are_small).starts_with("fails with seed"));
}

TEST_CASE("a law whose premise large inputs never meet is rejected") {
  const auto only_short_lists = +[](const list& xs) { return !given(xs.size() < 7) || !xs.full(); };
  CHECK(objection_to(only_short_lists) == "only 0 seeded cases meet the premise");
}

} // namespace paper
