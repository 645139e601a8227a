#include "static_tests/support/rising.hpp"

#include <foldsort/check.hpp>

using namespace foldsort;
using support::opaque_less, support::rising_until;

static_assert(check_strictly_sorted_v<rising_until<2048>, opaque_less>);

#ifdef DESCENT
// expect: out of order:.*, 2047, 2048\)
static_assert(check_sorted_v<rising_until<2046>, opaque_less>);
#endif

#ifdef TIE
// expect: repeated key:.*, 2047, 2048\)
static_assert(check_strictly_sorted_v<rising_until<2047>, opaque_less>);
#endif

#ifdef REPEAT
// expect: repeated key:.*, 2047, 2048\)
static_assert(check_unique_v<rising_until<2047>, opaque_less>);
#endif
