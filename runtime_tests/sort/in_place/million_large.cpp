// The in-place algorithms against the specification on long inputs.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <vector>

using namespace support;

TEST_CASE("in place: 20,000 rows in every pattern") {
  for_each_input({20'000}, 3, [](const tagged_list& input) {
    for_each_algorithm(specification_test<std::vector<plain_row<8>>>(input));
    for_each_algorithm(specification_test<std::vector<watched_row>>(input));
  });
}

TEST_CASE("in place: a million random rows") {
  const tagged_list input = tagged_input(pattern::random, 1'000'000, 8);
  for_each_algorithm(specification_test<std::vector<plain_row<8>>>(input));
}

TEST_CASE("in place: a million rows that are nearly sorted") {
  const tagged_list input = tagged_input(pattern::nearly_sorted, 1'000'000, 2);
  auto test = specification_test<std::vector<plain_row<8>>>(input);
  for_each_algorithm_on<path::speed_path>(test);
}
