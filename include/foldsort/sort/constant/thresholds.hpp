// Scales the library's thresholds down for a compiler with few steps, a 16-bit target, or a test.
#pragma once

#include <cstddef>
#include <cstdint>

// The usual thresholds suit GCC's and Clang's step limits. MSVC documents a tenth of Clang's.
#ifndef FOLDSORT_DETAIL_SMALL_BUDGET
#if defined(_MSC_VER) && !defined(__clang__)
#define FOLDSORT_DETAIL_SMALL_BUDGET 1
#else
#define FOLDSORT_DETAIL_SMALL_BUDGET 0
#endif
#endif

// A test defines this, so that a handful of rows takes every staged path.
#ifndef FOLDSORT_DETAIL_TINY_THRESHOLDS
#define FOLDSORT_DETAIL_TINY_THRESHOLDS 0
#endif

namespace foldsort::detail {

inline constexpr bool has_small_budget = FOLDSORT_DETAIL_SMALL_BUDGET != 0;

// `usual`, or `tiny` in such a test. Where std::size_t has 16 bits, an array as long as the usual
// thresholds could not exist.
constexpr std::size_t threshold(std::uint32_t usual, std::size_t tiny = 4) {
  constexpr std::uint32_t longest = sizeof(std::size_t) < 4 ? 2048 : INT32_MAX;
  return FOLDSORT_DETAIL_TINY_THRESHOLDS != 0
             ? tiny
             : static_cast<std::size_t>(usual < longest ? usual : longest);
}

// A threshold that is there to keep an evaluation within its budget.
constexpr std::size_t portion(std::uint32_t rows, std::size_t tiny = 4) {
  return threshold(has_small_budget ? rows / 16 : rows, tiny);
}

} // namespace foldsort::detail
