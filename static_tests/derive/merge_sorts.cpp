// The two merge sorts, on all lists up to length 5.
#define PAPER_LONGEST 5

#include "static_tests/derive/paper/section_5.hpp"
#include "static_tests/derive/paper/stable_merge.hpp"
