// The unit that is compiled with -ffast-math.
#include "runtime_tests/codegen/fast_math.hpp"

bool fast_unit_keeps_the_order() { return keeps_the_order_at_run_time(); }
