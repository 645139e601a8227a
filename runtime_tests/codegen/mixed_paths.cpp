// If the two paths shared a symbol, the linker would give both units the same sort.
#undef FOLDSORT_OPTIMIZE_SIZE
#define FOLDSORT_OPTIMIZE_SIZE 0
#include "runtime_tests/codegen/mixed_paths.hpp"

int main() {
  const bool one_pass_here = comparisons_on_1000_equal_keys() < 1000;
  const bool heapsort_there = comparisons_on_the_size_path() > 2000;
  return one_pass_here && heapsort_there ? 0 : 1;
}
