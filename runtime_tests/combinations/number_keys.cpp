#include "runtime_tests/combinations/combination.hpp"

#include <doctest/doctest.h>

TEST_CASE("combinations with number keys") {
  combinations::try_combinations<combinations::number_keys>();
}
