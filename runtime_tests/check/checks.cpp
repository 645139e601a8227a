#include "static_tests/check/findings.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cstddef>

using namespace findings;

TEST_CASE("the diagnoses find the same at run time") {
  CHECK(finds_the_row_out_of_order());
  CHECK(tells_a_repeat_from_disorder());
  CHECK(finds_the_first_repeat());
  CHECK(names_the_broken_axiom());
  CHECK(finds_the_row_without_a_partner());
  CHECK(finds_the_key_that_is_missing());
  CHECK(meets_keys_as_probes_do());
  CHECK(matches_rows_that_have_no_order());
}

TEST_CASE("at run time a check returns false") {
  std::array rows{2, 1, 2};
  CHECK_FALSE(check_sorted(rows));
  CHECK_FALSE(check_strictly_sorted(rows));
  CHECK_FALSE(check_unique(rows));
  CHECK_FALSE(check_order(rows, [](int a, int b) { return a <= b; }));
  CHECK_FALSE(check_permutation(rows, std::array{1, 1, 2}));
  CHECK(check_permutation(rows, std::array{1, 2, 2}));
  CHECK_FALSE(check_subset(rows, std::array{1, 3}));
  CHECK(check_subset(rows, std::array{2, 1}));
}

TEST_CASE("of all 65,536 relations on four samples, the 75 strict weak orders pass") {
  int passes = 0;
  int false_witnesses = 0;
  for (unsigned relation = 0; relation != 1U << 16U; ++relation) {
    const auto below = [=](std::size_t a, std::size_t b) {
      return (relation >> (4 * a + b) & 1U) != 0;
    };
    const auto tie = [&](std::size_t a, std::size_t b) { return !below(a, b) && !below(b, a); };
    const auto [kind, a, b, c] = diagnose_order(std::array<std::size_t, 4>{0, 1, 2, 3}, below);
    const bool shown =
        (kind == fault::not_irreflexive && below(a, a)) ||
        (kind == fault::not_asymmetric && below(a, b) && below(b, a)) ||
        (kind == fault::not_transitive && below(a, b) && below(b, c) && !below(a, c)) ||
        (kind == fault::equivalence_not_transitive && tie(a, b) && tie(b, c) && !tie(a, c));
    passes += kind == fault::none ? 1 : 0;
    false_witnesses += kind == fault::none || shown ? 0 : 1;
  }
  CHECK(passes == 75); // The fourth ordered Bell number.
  CHECK(false_witnesses == 0);
}

TEST_CASE("check_all is false at run time if a row fails") {
  const auto is_positive = [](int x) { return x > 0; };
  std::array rows{3, 1, 2};
  CHECK(check_all(rows, is_positive));
  rows[2] = 0;
  CHECK_FALSE(check_all(rows, is_positive));
  CHECK(diagnose_all(rows, is_positive) == finding{fault::not_satisfied, 2});
}
