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

// The start of a deleted overload that catches one mistake. GCC prints the return type of a deleted
// function, and Clang the reason why it is deprecated.
#define FOLDSORT_DETAIL_REFUSED(reason) [[deprecated(reason)]] ::foldsort::detail::because<reason>*
