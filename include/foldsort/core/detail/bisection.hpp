// Bisection.
#pragma once

#include <cstddef>

namespace foldsort::detail {

// How many of the places 0 to size - 1 satisfy `is_before`, given that those come first. The steps
// depend only on the size, so with no branch to mispredict a processor can overlap two lookups.
template <class Predicate>
constexpr std::size_t count_before(std::size_t size, Predicate is_before) {
  std::size_t count = 0;
  for (; size != 0; size /= 2)
    count += (size - size / 2) * std::size_t{is_before(count + size / 2)};
  return count;
}

} // namespace foldsort::detail
