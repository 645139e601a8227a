// What the library takes from the compiler beyond standard C++.
#pragma once

#include <foldsort/core/version.hpp>

// MSVC leaves __cplusplus at 199711L unless it is given /Zc:__cplusplus.
#if __cplusplus < 202002L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#error "foldsort needs C++20: compile with -std=c++20 or later"
#include <foldsort needs C++20> // Stops the compiler, which after an #error would go on.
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

#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_bit_cast)
#define FOLDSORT_DETAIL_BIT_CAST(To, from) __builtin_bit_cast(To, from)
#else
#define FOLDSORT_DETAIL_BIT_CAST(To, from) std::bit_cast<To>(from)
#endif

// Whether the optimiser knows a value.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p)
#define FOLDSORT_DETAIL_IS_KNOWN(value) __builtin_constant_p(value)
#else
#define FOLDSORT_DETAIL_IS_KNOWN(value) false
#endif

// A processor that runs its instructions in order, from little flash: a Cortex-M or its like. A
// test may define this, to take that code on any target.
#ifndef FOLDSORT_DETAIL_SMALL_CORE
#if (defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M') ||                                  \
    (defined(__riscv_xlen) && __riscv_xlen == 32) || defined(__XTENSA__) || defined(__MSP430__)
#define FOLDSORT_DETAIL_SMALL_CORE true
#else
#define FOLDSORT_DETAIL_SMALL_CORE false
#endif
#endif

// For a function that is not `constexpr`. nvcc would silently drop a call of it from device code.
#ifdef __CUDACC__
#define FOLDSORT_DETAIL_ANYWHERE __host__ __device__
#else
#define FOLDSORT_DETAIL_ANYWHERE
#endif

// For a function of which a shared library must call the program's copy, even if it is built with
// -fvisibility=hidden. A Windows DLL calls its own regardless. The optimiser must not look into the
// function, and on Clang only `weak` ensures that under link-time optimisation too.
#if !__STDC_HOSTED__ || !__has_cpp_attribute(gnu::visibility) ||                                   \
    !(defined(__unix__) || defined(__APPLE__))
#define FOLDSORT_DETAIL_ONE_FOR_THE_PROGRAM FOLDSORT_DETAIL_NO_FRAME
#elif __has_cpp_attribute(gnu::noipa)
#define FOLDSORT_DETAIL_ONE_FOR_THE_PROGRAM [[gnu::visibility("default"), gnu::noipa]]
#else
#define FOLDSORT_DETAIL_ONE_FOR_THE_PROGRAM [[gnu::visibility("default"), gnu::weak]]
#endif

// Under Microsoft's ABI the standard attribute does nothing.
#if __has_cpp_attribute(msvc::no_unique_address)
#define FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS [[msvc::no_unique_address]]
#elif __has_cpp_attribute(no_unique_address)
#define FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS [[no_unique_address]]
#else
#define FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS
#endif

// There, too, a second empty base takes room unless it is told not to.
#ifdef _MSC_EXTENSIONS
#define FOLDSORT_DETAIL_EMPTY_BASES __declspec(empty_bases)
#else
#define FOLDSORT_DETAIL_EMPTY_BASES
#endif

// Constant evaluation knows NaN under any flag, and `x != x` is the cheapest way to ask it.
#ifdef __GNUC__
#define FOLDSORT_DETAIL_BEGIN_NAN_TESTS                                                            \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wfloat-equal\"")
#define FOLDSORT_DETAIL_END_NAN_TESTS _Pragma("GCC diagnostic pop")
#else
#define FOLDSORT_DETAIL_BEGIN_NAN_TESTS
#define FOLDSORT_DETAIL_END_NAN_TESTS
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

// For a function that is inlined only for speed. Without the optimiser, that would just add code.
#ifdef __OPTIMIZE__
#define FOLDSORT_DETAIL_INLINE FOLDSORT_DETAIL_NO_FRAME
#else
#define FOLDSORT_DETAIL_INLINE
#endif
