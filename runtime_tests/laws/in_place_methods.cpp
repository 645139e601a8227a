#include "runtime_tests/laws/in_place_methods.hpp"

#include <doctest/doctest.h>

namespace in_place {

#define CHECK_LAW(name, ...)                                                                       \
  TEST_CASE("in place, against insertion sort: " #name) { CHECK(laws::check_law(__VA_ARGS__)); }
IN_PLACE_LAWS(CHECK_LAW)

} // namespace in_place
