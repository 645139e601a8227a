// A barrier to the optimiser, for the few places where it would choose slower code.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <type_traits>

namespace foldsort::detail {

// Makes the optimiser forget what it knows of a value.
template <class T>
FOLDSORT_DETAIL_NO_FRAME constexpr void conceal([[maybe_unused]] T& value) {
#if defined(__GNUC__) && !defined(__CUDA_ARCH__) && !defined(FOLDSORT_PORTABLE)
  if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return;
  // NOLINTNEXTLINE(bugprone-sizeof-expression,bugprone-branch-clone): T may be a pointer.
  if constexpr (std::is_scalar_v<T> && sizeof(T) <= sizeof(void*)) {
    __asm__("" : "+r"(value));
  } else {
    __asm__("" : "+m"(value));
  }
#endif
}

} // namespace foldsort::detail
