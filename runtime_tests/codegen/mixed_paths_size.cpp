// The unit that chooses the size path.
#undef FOLDSORT_OPTIMIZE_SIZE
#define FOLDSORT_OPTIMIZE_SIZE 1
#include "runtime_tests/codegen/mixed_paths.hpp"

int comparisons_on_the_size_path() { return comparisons_on_1000_equal_keys(); }
