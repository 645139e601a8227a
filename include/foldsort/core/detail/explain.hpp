// Words for a call that overload resolution refuses. A static_assert would be simpler, but generic
// code must still be able to ask whether the call is valid.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>

namespace foldsort::detail {

// For a constraint: the compiler quotes it, words and all, when it does not hold.
consteval bool demand(bool holds, const char* /*words*/) { return holds; }

template <std::size_t N>
struct words {
  constexpr words(const char (&given)[N]) {
    for (std::size_t i = 0; i != N; ++i) letters[i] = given[i];
  }
  char letters[N]{};
};

template <words>
struct because;

} // namespace foldsort::detail

// The constraint and the return type of a deleted overload that catches one mistake. GCC prints
// such a function's return type and little else. Clang would not print that, so it gets a
// constraint that cannot be met.
#ifdef __clang__
#define FOLDSORT_DETAIL_REFUSED_IF(is_mistake, reason)                                             \
  requires(is_mistake) && (::foldsort::detail::demand(!(is_mistake), reason)) void
#else
#define FOLDSORT_DETAIL_REFUSED_IF(is_mistake, reason) requires(is_mistake) detail::because<reason>*
#endif
