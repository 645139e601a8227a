// The appendices and stability, up to length 4. proofs_large.cpp adds length 5.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 4;

#include "static_tests/derive/paper/appendix_a.hpp"
#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
#include "static_tests/derive/paper/stability.hpp"
