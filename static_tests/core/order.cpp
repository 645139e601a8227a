#include "static_tests/core/order_cases.hpp"

#include <foldsort/core/concepts.hpp>

#include <span>
#include <vector>

using namespace order_cases;

static_assert(nan_comes_last<float>() && nan_comes_last<double>() && nan_comes_last<long double>());
static_assert(c_strings_are_text());
static_assert(views_are_bytes());
static_assert(exceptions_reach_into_aggregates());
static_assert(mixed_signs_keep_their_values());
static_assert(converted_text_is_text());

// The concepts, each refusal beside an acceptance.
struct row {
  int key;
};
static_assert(foldsort::order_for<decltype(less), int> &&
              !foldsort::order_for<decltype(less), row>);
static_assert(foldsort::order_for<decltype(greater), char[2]> &&
              foldsort::order_for<decltype(greater), int[2]> &&
              !foldsort::order_for<decltype(greater), row[2]>);
static_assert(foldsort::projection_for<int row::*, row> &&
              !foldsort::projection_for<int row::*, int>);
static_assert(foldsort::any_table<std::span<int, 2>> && !foldsort::any_table<std::span<int>>);
static_assert(!foldsort::any_table<int>);
static_assert(foldsort::any_table<const int (&)[2]> && !foldsort::any_table<std::vector<int>>);
