// One constant evaluation sorts twice what std::sort can, at the default limits.
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include "static_tests/sort/in_place/reach.hpp"

#ifdef __clang__
constexpr std::size_t int_count = 23'000;
constexpr std::size_t word_count = 4'100;
#else
constexpr std::size_t int_count = 65'000;
constexpr std::size_t word_count = 12'800;
#endif

static_assert(reach::in_order(reach::after<reach::ints<int_count>, foldsort::sort>));
static_assert(reach::in_order(reach::after<reach::words<word_count>, foldsort::stable_sort>));
