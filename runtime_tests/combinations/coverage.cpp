// The plan does what it claims, by a count that shares none of its code.
#include "runtime_tests/combinations/factors.hpp"
#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/plan.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace {

using namespace combinations;
using some_levels = std::vector<const level*>;

std::span<const level> levels_of(std::size_t f) { return {factors[f].levels, factors[f].count}; }

bool has(const choice& chosen, const level& wanted) {
  for (std::size_t f = 0; f != factor_count; ++f)
    if (&factors[f].levels[chosen.of[f]] == &wanted) return true;
  return false;
}

bool is_planned(const some_levels& wanted) {
  return std::any_of(plan.at, plan.at + plan.count, [&](const choice& chosen) {
    return std::ranges::all_of(wanted, [&](const level* each) { return has(chosen, *each); });
  });
}

// Whether some combination has all of `wanted`, given free choice of the factors from `f` on.
bool is_possible(some_levels wanted, std::size_t f = 0) {
  const auto can_join = [&](const level& next) {
    return std::ranges::all_of(
        wanted, [&](const level* each) { return each == &next || go_together(*each, next); });
  };
  const auto choices_for = [&](std::size_t g) {
    some_levels open;
    for (const level& next : levels_of(g)) {
      if (std::ranges::count(wanted, &next) != 0)
        return can_join(next) ? some_levels{&next} : some_levels{};
      if (can_join(next)) open.push_back(&next);
    }
    return open;
  };
  for (std::size_t g = f; g != factor_count; ++g)
    if (choices_for(g).empty()) return false;
  return f == factor_count || std::ranges::any_of(choices_for(f), [&](const level* next) {
           some_levels more = wanted;
           more.push_back(next);
           return is_possible(more, f + 1);
         });
}

} // namespace

TEST_CASE("list the plan" * doctest::skip()) {
  for (std::size_t i = 0; i != plan.count; ++i) MESSAGE(i, ": ", name_of(plan.at[i]));
}

TEST_CASE("every level is in the plan") {
  for (std::size_t f = 0; f != factor_count; ++f)
    for (const level& each : levels_of(f))
      CHECK_MESSAGE(is_planned({&each}), std::string(each.name));
}

TEST_CASE("every pair of levels that can meet does") {
  for (std::size_t f = 0; f != factor_count; ++f)
    for (std::size_t g = f + 1; g != factor_count; ++g)
      for (const level& a : levels_of(f))
        for (const level& b : levels_of(g))
          CHECK_MESSAGE(is_planned({&a, &b}) == is_possible({&a, &b}), std::string(a.name),
                        " with ", std::string(b.name));
}

TEST_CASE("every meeting of more levels takes place") {
  for (const meeting& each : meetings) {
    some_levels wanted;
    for (std::size_t f = 0; f != factor_count; ++f)
      for (const level& candidate : levels_of(f))
        for (const char* name : each.levels)
          if (name != nullptr && std::string(name) == candidate.name) wanted.push_back(&candidate);
    CHECK_MESSAGE(is_planned(wanted), "meeting ", &each - meetings);
  }
}
