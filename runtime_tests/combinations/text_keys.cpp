#include "runtime_tests/combinations/combination.hpp"

#include <doctest/doctest.h>

TEST_CASE("combinations with text keys") {
  combinations::try_combinations<combinations::text_keys>();
}
