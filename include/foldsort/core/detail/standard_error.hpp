// Writes the cause of a failure to standard error, where there is an operating system to take it.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>

// <cstdio> is the last resort. It would bring macros such as EOF into a user's file, and it takes a
// lock that the failing thread may hold. On 64-bit Linux a bare system call links nothing at all.
#if !__STDC_HOSTED__ || !(defined(__unix__) || defined(__APPLE__) || defined(_WIN32))
#define FOLDSORT_DETAIL_WRITES_NOTHING
#elif defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__)) &&  \
    defined(__GNUC__) && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_WRITES_BY_SYSTEM_CALL
#elif defined(__GNUC__) && defined(__USER_LABEL_PREFIX__) && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_WRITES_BY_C_LIBRARY
#else
#include <cstdio>
#endif

namespace foldsort::detail {

// The loop ends at a volatile read, or the optimiser would call strlen.
FOLDSORT_DETAIL_NO_FRAME inline std::size_t length_of_cause(const volatile char* text) {
  std::size_t size = 0;
  while (text[size] != '\0') ++size;
  return size;
}

#ifdef FOLDSORT_DETAIL_WRITES_BY_SYSTEM_CALL
// write(2, text, size)
inline void write_to_standard_error(const char* text) {
  const std::size_t size = detail::length_of_cause(text);
#ifdef __x86_64__
  long number = 1;
  __asm__ volatile("syscall"
                   : "+a"(number)
                   : "D"(2L), "S"(text), "d"(size)
                   : "rcx", "r11", "memory");
#else
  __asm__ volatile("mov x0, 2; mov x1, %0; mov x2, %1; mov x8, 64; svc 0"
                   :
                   : "r"(text), "r"(size)
                   : "x0", "x1", "x2", "x8", "memory");
#endif
}
#elif defined(FOLDSORT_DETAIL_WRITES_BY_C_LIBRARY)
// The C library's `write`, under a name that cannot clash with its declaration in a system header.
#define FOLDSORT_DETAIL_QUOTE(text) #text
#define FOLDSORT_DETAIL_QUOTE_VALUE(macro) FOLDSORT_DETAIL_QUOTE(macro)
#define FOLDSORT_DETAIL_CALLS(name) __asm__(FOLDSORT_DETAIL_QUOTE_VALUE(__USER_LABEL_PREFIX__) name)
#pragma GCC visibility push(default)
#ifdef _WIN32
int write_to_file(int, const void*, unsigned) FOLDSORT_DETAIL_CALLS("_write");
#else
std::ptrdiff_t write_to_file(int, const void*, std::size_t) FOLDSORT_DETAIL_CALLS("write");
#endif
#pragma GCC visibility pop

inline void write_to_standard_error(const char* text) {
  detail::write_to_file(2, text, static_cast<unsigned>(detail::length_of_cause(text)));
}
#elif defined(FOLDSORT_DETAIL_WRITES_NOTHING)
FOLDSORT_DETAIL_NO_FRAME inline void write_to_standard_error(const char* /*text*/) {}
#else
inline void write_to_standard_error(const char* text) {
  std::fputs(text, stderr);
  std::fflush(stderr);
}
#endif

FOLDSORT_DETAIL_NO_FRAME inline void write_cause(const char* cause) {
  detail::write_to_standard_error("foldsort: ");
  detail::write_to_standard_error(cause);
  detail::write_to_standard_error("\n");
}

} // namespace foldsort::detail
