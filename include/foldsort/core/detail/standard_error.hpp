// Writes the cause of a failure to standard error, where there is an operating system to take it.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>

// On 64-bit Linux this is a bare system call. Code that can fail then links nothing for it, needs
// no <cstdio>, and takes no lock that the failing thread may hold.
#if !__STDC_HOSTED__ || !(defined(__unix__) || defined(__APPLE__) || defined(_WIN32))
#define FOLDSORT_DETAIL_WRITES_NOTHING
#elif defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__)) &&  \
    defined(__GNUC__) && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_WRITES_BY_SYSTEM_CALL
#else
#include <cstdio>
#endif

namespace foldsort::detail {

#ifdef FOLDSORT_DETAIL_WRITES_BY_SYSTEM_CALL
// write(2, text, size). The loop ends at a volatile read, or the optimiser would call strlen.
inline void write_to_standard_error(const char* text) {
  std::size_t size = 0;
  while (static_cast<const volatile char*>(text)[size] != '\0') ++size;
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
