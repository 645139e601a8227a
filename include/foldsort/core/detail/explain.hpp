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

// An overload that catches one mistake and refuses it, with a reason:
//
//   template <...> FOLDSORT_DETAIL_REFUSED_IF(is_mistake, "why") name(...) FOLDSORT_DETAIL_REFUSED;
//
// GCC prints a deleted function's return type and little else, so the reason goes there. Clang
// would list every other overload too, but it prints only the reason for one that is `unavailable`.
#ifdef __clang__
#define FOLDSORT_DETAIL_REFUSED_IF(is_mistake, reason)                                             \
  requires(is_mistake) __attribute__((unavailable(reason))) bool
#define FOLDSORT_DETAIL_REFUSED
#define FOLDSORT_DETAIL_REFUSED_CONSTRUCTOR(name, Argument, reason)                                \
  __attribute__((unavailable(reason))) name(const Argument&)
#else
#define FOLDSORT_DETAIL_REFUSED_IF(is_mistake, reason) requires(is_mistake) detail::because<reason>*
#define FOLDSORT_DETAIL_REFUSED = delete
#define FOLDSORT_DETAIL_REFUSED_CONSTRUCTOR(name, Argument, reason)                                \
  name(const Argument&, detail::because<reason>* = nullptr) = delete
#endif
