#include "static_tests/headers/everything.hpp"

bool second_unit_agrees(const void* address_of_sorted) {
  return uses_every_part() && address_of_sorted == &foldsort::sorted;
}
