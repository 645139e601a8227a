// What happens when a precondition is broken.
#pragma once

#include <foldsort/core/detail/config.hpp>

// Bare metal has no standard error, even if its toolchain is a hosted one.
#if __STDC_HOSTED__ && (defined(__unix__) || defined(__APPLE__) || defined(_WIN32))
#define FOLDSORT_DETAIL_HAS_STANDARD_ERROR
#include <cstdio>
#endif

#if !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_trap)
#include <cstdlib>
#endif

namespace foldsort {

/// A function that receives the cause of a broken precondition, such as `at` of a missing key. It
/// may throw or never return; if it does return, the program traps.
using failure_handler = void (*)(const char* cause);

namespace detail {

inline constinit failure_handler installed_failure_handler = nullptr;

// Shared libraries share this function, and through it one copy of the variable. To export the
// variable would do too, but GCC marks such a symbol so that `dlclose` cannot unload the library.
FOLDSORT_DETAIL_ONE_FOR_THE_PROGRAM inline failure_handler& handler_of_the_program() noexcept {
  return installed_failure_handler;
}

// Call this through a function that is named after the cause and is not constexpr. In constant
// evaluation that call is the error, and the compiler prints the name whole, which Clang would not
// do for a string.
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fail([[maybe_unused]] const char* cause) {
#ifdef __CUDA_ARCH__
  __trap(); // A device cannot reach the host's handler.
#else
  if (const failure_handler handler = detail::handler_of_the_program()) handler(cause);
#ifdef FOLDSORT_DETAIL_HAS_STANDARD_ERROR
  else
    std::fprintf(stderr, "foldsort: %s\n", cause);
#endif
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_trap)
  __builtin_trap();
#else
  std::abort();
#endif
#endif
}

} // namespace detail

/// Installs `handler` for the whole program, shared libraries included, and returns the one that it
/// replaces. Null restores the default, which writes the cause to standard error, if there is an
/// operating system, and then traps. Not synchronised: call it before other threads use the
/// library.
inline failure_handler set_failure_handler(failure_handler handler) noexcept {
  failure_handler& installed = detail::handler_of_the_program();
  const failure_handler replaced = installed;
  installed = handler;
  return replaced;
}

} // namespace foldsort
