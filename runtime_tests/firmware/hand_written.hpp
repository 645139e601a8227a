// The insertion sort that a firmware author would write by hand: the rival of the size path.
#pragma once

#include <cstddef>

// Always inlined, so that it compiles as if it were written out for one array and one key.
template <class T>
[[gnu::always_inline]] inline void insertion_loop(T* all, std::size_t count, auto less) {
  for (std::size_t i = 1; i < count; ++i) {
    const T held = all[i];
    std::size_t j = i;
    for (; j > 0 && less(held, all[j - 1]); --j) all[j] = all[j - 1];
    all[j] = held;
  }
}
