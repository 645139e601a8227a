// Acting on a comparison without a branch, in forms that GCC and Clang leave that way.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/runtime/shared/elements.hpp>
#include <foldsort/sort/runtime/shared/key_order.hpp>

#include <cstdint>
#include <type_traits>

namespace foldsort::detail::runtime {

// The outcome of a comparison as 1 or 0. If Clang knew that it has only those two values, it might
// turn the arithmetic on it back into a branch.
template <class It>
constexpr count_t<It> as_number(bool outcome) {
  std::ptrdiff_t number{outcome};
#ifdef __clang__
  detail::conceal(number);
#endif
  return static_cast<count_t<It>>(number);
}

// `which ? *a : *b`, where `which` is 1 or 0.
template <class It>
constexpr const value_t<It>& either(count_t<It> which, It a, It b) {
  return b[(a - b) & -which];
}

template <class It>
concept word_elements = raw_bytes<It> && (sizeof(value_t<It>) == 4 || sizeof(value_t<It>) == 8);

// One exchange of a sorting network. Ties stay as they are.
template <class It, class Less>
constexpr void put_in_order(It low, It high, Less is_less) {
  using T = value_t<It>;
  const bool reversed = is_less(*high, *low);
  if constexpr (bare_integers<It, Less>) {
    const T a = *low, b = *high;
    if constexpr (FOLDSORT_DETAIL_SMALL_CORE) {
      // On a small core a minimum and a maximum take twice the instructions of a branch. Concealing
      // keeps GCC from using them, and from copying the next exchange into both branches.
      if (reversed) {
        *low = b;
        *high = a;
        detail::conceal(*low);
        detail::conceal(*high);
      }
    } else {
      // Compilers recognise these as a minimum and a maximum, which need no branch.
      *low = reversed ? b : a;
      *high = reversed ? a : b;
    }
  } else {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcpy)
    if constexpr (word_elements<It>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        using word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
        word a = 0;
        word b = 0;
        void* const low_bytes = static_cast<void*>(low);
        void* const high_bytes = static_cast<void*>(high);
        __builtin_memcpy(&a, low_bytes, sizeof a);
        __builtin_memcpy(&b, high_bytes, sizeof b);
        const word change = (a ^ b) & (word{0} - word{reversed}); // GCC would branch on `?:`.
        a ^= change;
        b ^= change;
        __builtin_memcpy(low_bytes, &a, sizeof a);
        __builtin_memcpy(high_bytes, &b, sizeof b);
        return;
      }
    }
#endif
    const count_t<It> which = runtime::as_number<It>(reversed);
    const T lesser(runtime::either(which, high, low));
    const T larger(runtime::either(which, low, high));
    *low = lesser;
    *high = larger;
  }
}

} // namespace foldsort::detail::runtime
