// Every claim of static_tests/derive/paper/ again: one size larger, and on seeded random input.
#define PAPER_AT_RUN_TIME

#include "static_tests/derive/paper/quantify.hpp"
#include "static_tests/support/patterns.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <cstdint>
#include <string>

namespace paper {
namespace {

// Makes one choice of each.
struct at_random {
  std::size_t most_nodes;
  std::uint64_t seed;
  std::uint64_t drawn = 0;

  bool choose(std::uint64_t count, const auto& then) {
    return count == 0 || then(support::random_bits(drawn++, seed) % count);
  }
};

std::string keys_of(const auto& xs) {
  std::string text;
  for (const tagged& x : xs) text += std::to_string(x.key) + ' ';
  return text;
}

list sample(std::uint64_t seed) {
  const std::size_t size = 7 + seed % 21;
  const support::pattern shape = support::all_patterns[seed / 3 % support::all_patterns.size()];
  list xs;
  for (std::size_t i = 0; i != size; ++i)
    xs.push_back(
        {static_cast<int>(support::key_at(shape, i, size, seed) % 32), static_cast<int>(i)});
  return xs;
}

template <class Law>
void check_law(Law law, std::size_t fewer) {
  const std::size_t longest = (takes_a_tree(law) ? 5 : 6) - fewer;
  const exhaustively every{4};
  const auto found = laws::for_all_lists<6>([&](const auto& xs) {
    return xs.size() > longest || holds_on(slice(xs.begin(), xs.end()), law, every);
  });
  CHECK_MESSAGE(found.holds, "fails on the keys ", keys_of(found.counterexample));

  for (std::uint64_t seed = 0; seed != 42; ++seed) {
    const list xs = sample(seed);
    at_random some{xs.size() + 2, seed};
    CHECK_MESSAGE(holds_on(xs, law, some), "fails with seed ", seed, " on the keys ", keys_of(xs));
  }
}

} // namespace
} // namespace paper

// Each ends in a declaration, to take the claim's semicolon.
#define CLAIM(name, ...)                                                                           \
  TEST_CASE(#name) { __VA_ARGS__; }                                                                \
  static_assert(true)
#define HOLDS(name, ...) CLAIM(name, check_law(&__VA_ARGS__, 0))
#define HOLDS_SMALLER(name, ...) CLAIM(name, check_law(&__VA_ARGS__, 1))
#define FACT(name, ...) CLAIM(name, CHECK(static_cast<bool>(__VA_ARGS__)))

#include "static_tests/derive/paper/appendix_a.hpp"
#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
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
