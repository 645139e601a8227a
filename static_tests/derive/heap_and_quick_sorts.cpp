// Heapsort and quicksort, on all lists up to length 5.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/section_6.hpp"
#include "static_tests/derive/paper/section_7.hpp"
