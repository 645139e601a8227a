// Heapsort and quicksort, on all lists up to length 5.
#define PAPER_LONGEST 5

#include "static_tests/derive/paper/section_6.hpp"
#include "static_tests/derive/paper/section_7.hpp"
