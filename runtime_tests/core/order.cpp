#include "static_tests/core/order_cases.hpp"

#include <doctest/doctest.h>

using namespace order_cases;

TEST_CASE_TEMPLATE("NaN comes last", Float, float, double, long double) {
  CHECK(nan_comes_last<Float>());
}
TEST_CASE("C strings compare as text") { CHECK(c_strings_are_text()); }
TEST_CASE("string views compare by unsigned byte") { CHECK(views_are_bytes()); }
TEST_CASE("both exceptions hold in pairs, tuples and arrays") {
  CHECK(exceptions_reach_into_aggregates());
}
TEST_CASE("a class that converts to a C string is text") { CHECK(converted_text_is_text()); }
TEST_CASE("integers of mixed sign compare by value") { CHECK(mixed_signs_keep_their_values()); }
