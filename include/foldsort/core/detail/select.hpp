// A choice that a processor cannot predict.
#pragma once

#include <foldsort/core/detail/config.hpp>

namespace foldsort::detail {

// `condition ? a : b`, for values that fit a register. With the two hidden from it, the optimiser
// picks a conditional move, and not a branch. A small core has no predictor to fool.
template <class T>
FOLDSORT_DETAIL_INLINE constexpr T select(bool condition, T a, T b) {
#if defined(__GNUC__) && !defined(__CUDA_ARCH__) && !defined(FOLDSORT_PORTABLE)
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !FOLDSORT_DETAIL_SMALL_CORE &&
      !FOLDSORT_DETAIL_IS_KNOWN(condition))
    __asm__("" : "+r"(a), "+r"(b));
#endif
  return condition ? a : b;
}

} // namespace foldsort::detail
