#include "static_tests/core/order_cases.hpp"

#include <doctest/doctest.h>

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

using namespace order_cases;

TEST_CASE_TEMPLATE("NaN comes last", Float, float, double, long double) {
  CHECK(nan_comes_last<Float>());
}
TEST_CASE_TEMPLATE("floats keep their order where one class of bits meets the next", Float, float,
                   double) {
  using Bits = std::conditional_t<sizeof(Float) == 4, std::uint32_t, std::uint64_t>;
  using limits = std::numeric_limits<Float>;
  std::vector<Float> edges;
  for (const Float edge : {Float{0}, limits::min(), limits::infinity(), limits::quiet_NaN()})
    for (const Bits bits : {std::bit_cast<Bits>(edge), std::bit_cast<Bits>(-edge)})
      for (const Bits nearby : {bits - 1, bits, bits + 1})
        edges.push_back(std::bit_cast<Float>(nearby));
  for (const Float& a : edges)
    for (const Float& b : edges)
      CHECK(foldsort::less(a, b) == (!std::isnan(a) && (std::isnan(b) || a < b)));
}
TEST_CASE("C strings compare as text") { CHECK(c_strings_are_text()); }
TEST_CASE("string views compare by unsigned byte") { CHECK(views_are_bytes()); }
TEST_CASE("both exceptions hold in pairs, tuples and arrays") {
  CHECK(exceptions_reach_into_aggregates());
}
TEST_CASE("a class that converts to a C string is text") { CHECK(converted_text_is_text()); }
TEST_CASE("integers of mixed sign compare by value") { CHECK(mixed_signs_keep_their_values()); }
