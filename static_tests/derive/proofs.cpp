// The appendices and stability, at small sizes. proofs_large.cpp adds the rest.
constexpr unsigned shortest_list = 0;
constexpr unsigned longest_list = 4;

#include "static_tests/derive/paper/appendix_a.hpp"
#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/higher_order.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
#include "static_tests/derive/paper/stability.hpp"
