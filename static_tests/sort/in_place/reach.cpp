// One constant evaluation sorts more than std::sort can, at the default limits.
#include <foldsort/sort/stable_sort.hpp>

#include "static_tests/sort/in_place/reach.hpp"

// std::sort stops short of this under Clang. reach_large.cpp goes further.
static_assert(reach::in_order(reach::after<reach::words<2100>, foldsort::stable_sort>));
