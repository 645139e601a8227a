// GCC checks the names in a template's lambda for shadowing when it instantiates the lambda, and
// so against the user's globals. The paper's names are x, xs, l and r: they would clash all the
// time.
#pragma once

#if defined(__GNUC__) && !defined(__clang__)
#define FOLDSORT_DETAIL_BEGIN_LAMBDAS                                                              \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"")
#define FOLDSORT_DETAIL_END_LAMBDAS _Pragma("GCC diagnostic pop")
#else
#define FOLDSORT_DETAIL_BEGIN_LAMBDAS
#define FOLDSORT_DETAIL_END_LAMBDAS
#endif
