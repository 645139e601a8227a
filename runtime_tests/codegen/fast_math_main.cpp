// The unit without -ffast-math, which shares instances of the sorts with the other.
#include "runtime_tests/codegen/fast_math.hpp"

int main() {
  return (keeps_the_order_at_run_time() ? 0 : 1) + (fast_unit_keeps_the_order() ? 0 : 2);
}
