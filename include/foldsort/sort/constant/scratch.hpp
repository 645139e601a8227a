// Working arrays for the kernels.
#pragma once

#include <foldsort/core/detail/table.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

template <class T, std::size_t N>
struct array_of {
  using value_type = T;
  static constexpr std::size_t size = N;
  T at[N == 0 ? 1 : N];
};

// Zeros that may be written at random: GCC would keep `{}` as an empty list, and insert into it.
template <class T, std::size_t N>
constexpr array_of<T, N> zeros() {
  return std::bit_cast<array_of<T, N>>(array_of<T, N>{});
}

// An uninitialised working array. Kernels index its member directly: GCC evaluates that in half the
// time and memory that it needs through a pointer, and an operator[] would be a call. Fill it in
// order before writing to it at random, since GCC keeps the written elements in a sorted vector.
template <class T, std::size_t Capacity>
struct scratch {
  constexpr explicit scratch(std::size_t /*size*/) {}
  T at[Capacity == 0 ? 1 : Capacity];
};

// For constant evaluation only, where `new` is the compiler's own memory and leaves no trace.
template <class T>
struct scratch<T, unbounded> {
  constexpr explicit scratch(std::size_t size) : at(::new T[size + 1]) {}
  scratch(const scratch&) = delete;
  scratch& operator=(const scratch&) = delete;
  constexpr ~scratch() { ::delete[] at; }
  T* at;
};

// GCC pays nothing for elements that are never written. So instead of `new` it gets a member array
// again, one that is longer than any evaluation could fill.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__NVCC__) &&                              \
    !defined(FOLDSORT_PORTABLE) && SIZE_MAX >= UINT32_MAX
template <class T>
  requires std::is_trivially_default_constructible_v<T> && (sizeof(T) <= 16)
struct scratch<T, unbounded> {
  constexpr explicit scratch(std::size_t /*size*/) {}
  T at[1U << 24U];
};
#endif

} // namespace foldsort::detail
