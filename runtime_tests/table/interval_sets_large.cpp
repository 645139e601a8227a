#include "runtime_tests/support/intervals.hpp"

#include <doctest/doctest.h>

TEST_CASE("interval index: every set of up to four intervals over four points") {
  support::tally sets;
  support::examine_every_set<4, 4>(sets);
  CHECK(sets.accepted + sets.refused == 1365);
  CHECK(sets.accepted > 100);
}
