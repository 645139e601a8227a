// What a search gives, as places in the order of the table.
#pragma once

#include <cstddef>

namespace foldsort::detail {

// Unless the table is empty, the place is in bounds even after a miss, so that a caller can choose
// between the outcomes without a branch. Do not declare one `const`: GCC would then keep it in
// memory.
struct location {
  std::size_t place;
  bool found;
};

// The rows from `first` up to `last`.
struct row_span {
  std::size_t first;
  std::size_t last;
};

} // namespace foldsort::detail
