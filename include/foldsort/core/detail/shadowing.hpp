// Turns off two warnings that GCC would raise in our headers, in users' programs.
//
// GCC checks the names in a template's lambdas and constructors for shadowing when it instantiates
// them, and so against the user's globals. Ours are xs, first, count and the like: they would clash
// all the time. Clang's -Wshadow has no such fault, and still checks our code.
//
// It also measures the arrays that only constant evaluation uses against -Wlarger-than.
//
// A public header puts these round itself and its includes, so the workings need not.
#pragma once

#include <foldsort/core/detail/config.hpp>

#if defined(__GNUC__) && !defined(__clang__)
#define FOLDSORT_DETAIL_BEGIN_OWN_NAMES                                                            \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"")                    \
      _Pragma("GCC diagnostic ignored \"-Wlarger-than=\"")
#define FOLDSORT_DETAIL_END_OWN_NAMES _Pragma("GCC diagnostic pop")
#else
#define FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#define FOLDSORT_DETAIL_END_OWN_NAMES
#endif
