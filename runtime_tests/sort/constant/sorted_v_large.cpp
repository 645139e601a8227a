#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/check/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>

#include <doctest/doctest.h>

using namespace support;
using foldsort::sorted_v;

TEST_CASE("sorted_v and check_sorted on 250,000 ints") {
  static_assert(foldsort::check_sorted(sorted_v<keys<int, 250'000>>));
  check_sorted_copy(keys<int, 250'000>, sorted_v<keys<int, 250'000>>);
}

TEST_CASE("sorted_v with a lambda, past the reach of one evaluation") {
  check_sorted_copy(int_rows<36'000>, sorted_v<int_rows<36'000>, by_key>, by_key);
}
