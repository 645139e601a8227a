// The appendices and stability, at the sizes that proofs.cpp leaves.
constexpr unsigned shortest_list = 5;
constexpr unsigned longest_list = 5;

#include "static_tests/derive/paper/appendix_b.hpp"
#include "static_tests/derive/paper/appendix_c.hpp"
#include "static_tests/derive/paper/higher_order.hpp"
#include "static_tests/derive/paper/section_7_proofs.hpp"
#include "static_tests/derive/paper/stability.hpp"
