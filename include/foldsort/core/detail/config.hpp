// What the library takes from the compiler beyond standard C++.
#pragma once

#include <foldsort/core/version.hpp>

#if __cplusplus < 202002L
#error "foldsort needs C++20: compile with -std=c++20 or later"
#endif

// Define FOLDSORT_PORTABLE to use the standard C++ fallback of every builtin.
#if defined(__has_builtin) && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_HAS_BUILTIN(name) __has_builtin(name)
#else
#define FOLDSORT_DETAIL_HAS_BUILTIN(name) 0
#endif

// std::is_constant_evaluated(), less the call that Clang's evaluator would charge for.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_is_constant_evaluated)
#define FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() __builtin_is_constant_evaluated()
#else
#define FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() std::is_constant_evaluated()
#endif

// A function that holds an element or a buffer needs a frame of its own, or each frame of its
// callers would have room for it.
#if __has_cpp_attribute(gnu::noinline) && __has_cpp_attribute(gnu::always_inline)
#define FOLDSORT_DETAIL_OWN_FRAME [[gnu::noinline]]
#define FOLDSORT_DETAIL_NO_FRAME [[gnu::always_inline]]
#else
#define FOLDSORT_DETAIL_OWN_FRAME
#define FOLDSORT_DETAIL_NO_FRAME
#endif
