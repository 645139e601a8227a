// Sections 2 to 4, at length 5.
constexpr unsigned shortest_list = 5;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"
