// With second_unit.cpp: a function or a variable that is not inline would be defined twice.
#include "static_tests/headers/everything.hpp"

int main() { return uses_every_part() && second_unit_agrees(&foldsort::sorted) ? 0 : 1; }
