// As many names as any release took in one evaluation, though they all begin alike.
#define NAME_PREFIX "org.example.a.rather.long.prefix/"

#include "runtime_tests/support/sorted_copy.hpp"
#include "static_tests/support/published_reach.hpp"
#include "static_tests/support/unicode_names.hpp"

#include <foldsort/sort/sorted.hpp>

#include <doctest/doctest.h>

using namespace support;

TEST_CASE("string views") {
  static constexpr auto ascending = foldsort::sorted(first_names<reach::names>);
  check_sorted_copy(first_names<reach::names>, ascending);

  static constexpr auto descending = foldsort::sorted(ascending, foldsort::greater);
  check_sorted_copy(ascending, descending, foldsort::greater);
}
