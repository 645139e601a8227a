// The largest tables that get a directory, in one evaluation and in many.
#include "static_tests/support/directory_keys.hpp"

#include <foldsort/table.hpp>

#include <doctest/doctest.h>

using namespace support;

TEST_CASE("one evaluation has the steps for a directory, even if all the keys collide") {
  static constexpr auto spread = foldsort::make_set(random_keys<16'384>);
  static constexpr auto colliding = foldsort::make_set(crowded<16'384, 16'384>);
  CHECK(finds_just(random_keys<16'384>, spread));
  CHECK(finds_just(crowded<16'384, 16'384>, colliding));
}

TEST_CASE("the largest directory, and a view of it") {
  CHECK(finds_just(random_keys<100'000>,
                   foldsort::set_view(foldsort::sorted_set_v<random_keys<100'000>>)));
  CHECK(settled<random_keys<100'000>>() == 100'000);
}
