// Binary search, written once for tables, checks and merges.
#pragma once

namespace foldsort::detail {

// How many of the places 0 to size - 1 satisfy `is_before`, given that those come first. The steps
// depend only on the size, and each answer is used as a factor of 0 or 1. So there is no branch to
// mispredict, and a processor can overlap two lookups.
template <class Count, class Predicate>
constexpr Count count_before(Count size, Predicate is_before) {
  Count count = 0;
  for (; size != 0; size /= 2) count += (size - size / 2) * Count{is_before(count + size / 2)};
  return count;
}

} // namespace foldsort::detail
