// The `_v` forms, on tables that are far beyond one evaluation of 100,000 steps.
#include "static_tests/support/tables.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

using namespace foldsort;
using namespace support;

static_assert(check_sorted_v<sorted_v<keys<int, 30'000>>>);
static_assert(check_sorted_v<sorted_v<int_rows<3000>, by_key>, by_key>);
constexpr std::pair<const char*, const char*> names[]{
#include "static_tests/examples/html_entities.inc"
};
static_assert(packed_map_v<names>.at("amp;") == "&");
