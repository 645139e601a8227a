// How two fixed_lists compare: as two std::vectors would.
#pragma once

#include <compare>
#include <cstddef>

namespace foldsort::detail {

template <class T>
constexpr bool equal_lists(const T* a, const T* b, std::size_t size) {
  std::size_t i = 0;
  while (i != size && a[i] == b[i]) ++i;
  return i == size;
}

template <class T>
constexpr auto three_way(const T& a, const T& b) {
  if constexpr (std::three_way_comparable<T>) {
    return a <=> b;
  } else {
    return a < b   ? std::weak_ordering::less
           : b < a ? std::weak_ordering::greater
                   : std::weak_ordering::equivalent;
  }
}

template <class T>
constexpr auto compare_lists(const T* a, std::size_t a_size, const T* b, std::size_t b_size)
    -> decltype(detail::three_way(*a, *b)) {
  for (std::size_t i = 0; i != a_size && i != b_size; ++i)
    if (const auto order = detail::three_way(a[i], b[i]); std::is_neq(order)) return order;
  return a_size <=> b_size;
}

} // namespace foldsort::detail
