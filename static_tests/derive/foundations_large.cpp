// Sections 2 to 4, at length 5.
#define PAPER_SHORTEST 5
#define PAPER_LONGEST 5

#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"
