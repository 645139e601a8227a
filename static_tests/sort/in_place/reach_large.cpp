// One constant evaluation sorts in place as much as the manual says, at the default limits.
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include "static_tests/sort/in_place/reach.hpp"
#include "static_tests/support/published_reach.hpp"
#include "static_tests/support/tables.hpp"

#ifdef __clang__
constexpr std::size_t word_count = 4'100;
#else
constexpr std::size_t word_count = 12'800;
#endif

static_assert(reach::in_order(
    reach::after<support::keys<int, support::reach::ints_in_place>, foldsort::sort>));
static_assert(reach::in_order(reach::after<reach::words<word_count>, foldsort::stable_sort>));
