// The appendices, at length 5.
#define PAPER_SHORTEST 5
#define PAPER_LONGEST 5

#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
