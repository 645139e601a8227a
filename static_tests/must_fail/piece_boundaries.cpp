#include "static_tests/support/rising.hpp"

#include <foldsort/check.hpp>

#include <array>
#include <cstddef>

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

// The even numbers from zero, with Extra before them.
template <int Extra>
constexpr auto evens_after = [] {
  std::array<int, 300> all{Extra};
  for (std::size_t i = 1; i != all.size(); ++i) all[i] = 2 * static_cast<int>(i - 1);
  return all;
}();
constexpr int piece =
    detail::subset_step<detail::staged::job<evens_after<0>, opaque_less, detail::identity{}>>;
static_assert(piece < 150 && check_subset_v<evens_after<4>, evens_after<0>, opaque_less>);

#ifdef MISSING_KEY_ENDS_A_PIECE
// expect: not a subset.*"in row".*, 0\)
static_assert(check_subset_v<evens_after<2 * piece - 3>, evens_after<0>, opaque_less>);
#endif

#ifdef MISSING_KEY_BEGINS_A_PIECE
// expect: not a subset.*"in row".*, 0\)
static_assert(check_subset_v<evens_after<2 * piece - 1>, evens_after<0>, opaque_less>);
#endif
