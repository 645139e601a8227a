// Sections 2 to 4, up to length 4. foundations_large.cpp adds length 5.
#define PAPER_LONGEST 4

#include "static_tests/derive/paper/misprints.hpp"
#include "static_tests/derive/paper/section_2.hpp"
#include "static_tests/derive/paper/section_3.hpp"
#include "static_tests/derive/paper/section_4.hpp"
