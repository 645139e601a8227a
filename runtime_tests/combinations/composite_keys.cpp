#include "runtime_tests/combinations/combination.hpp"

#include <doctest/doctest.h>

TEST_CASE("combinations with composite keys") {
  combinations::try_combinations<combinations::composite_keys>();
}
