// A loop at the lowest price that the constant evaluator offers.
#pragma once

// `while (condition) step;`, where the step is an expression. Clang charges for statements and not
// for expressions, so there one statement takes four turns.
#ifdef __clang__
#define FOLDSORT_DETAIL_LOOP(condition, ...)                                                       \
  while ((condition) && (void((__VA_ARGS__)), (condition)) &&                                      \
         (void((__VA_ARGS__)), (condition)) && (void((__VA_ARGS__)), (condition)))                 \
  __VA_ARGS__
#else
#define FOLDSORT_DETAIL_LOOP(condition, ...)                                                       \
  while (condition) __VA_ARGS__
#endif

// `for (std::size_t i = 0; i != count; ++i) step;`
#define FOLDSORT_DETAIL_FOR(i, count, ...)                                                         \
  {                                                                                                \
    std::size_t i = 0;                                                                             \
    FOLDSORT_DETAIL_LOOP(i != (count), __VA_ARGS__, ++i);                                          \
  }
