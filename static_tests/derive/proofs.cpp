// The appendices and stability, up to length 4. proofs_large.cpp adds length 5.
#define PAPER_LONGEST 4

#include "static_tests/derive/paper/appendix_a.hpp"
#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
#include "static_tests/derive/paper/stability.hpp"
