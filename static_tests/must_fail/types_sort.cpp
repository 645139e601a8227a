#include <foldsort/types/keys.hpp>
#include <foldsort/types/quick_sort.hpp>
#include <foldsort/types/sort.hpp>
#include <foldsort/types/sorted.hpp>

#include <cstdlib>
#include <tuple>

namespace hana = boost::hana;
namespace types = foldsort::types;

constexpr auto numbers = hana::tuple_c<int, 5, 3, 4, 1, 2>;
inline constexpr auto answers_bool = [](int a, int b) { return a < b; };
// NOLINTNEXTLINE(misc-predictable-rand): any function that is not constexpr would do.
inline constexpr auto asks_at_run_time = [](auto) { return std::rand(); };

static_assert(types::sort(numbers) == types::quick_sort::deforested(numbers));
static_assert(
    std::is_same_v<types::sorted_t<std::tuple<int, char>, types::size>, std::tuple<char, int>>);

#ifdef PREDICATE_RETURNS_BOOL
// expect: answer must be known at compile time
constexpr auto sorted = types::sort(numbers, answers_bool);
#endif

#ifdef ONE_RUN_TIME_ELEMENT
// expect: answer must be known at compile time
auto sorted = types::sort(hana::make_tuple(hana::int_c<2>, hana::int_c<1>, hana::int_c<0>, 3));
#endif

#ifdef NOT_A_SEQUENCE
// expect: must be a Hana Sequence
auto sorted = types::sort(42);
#endif

#ifdef KEY_AT_RUN_TIME
// expect: answer must be known at compile time
using sorted = types::sorted_t<std::tuple<int, char, long>, asks_at_run_time>;
#endif

#ifdef COMPARATOR_AT_RUN_TIME
// expect: answer must be known at compile time
constexpr auto coin = [](auto, auto) { return std::rand() % 2 == 0; };
using sorted = types::sorted_t<std::tuple<int, char, long>, types::size, coin>;
#endif

#ifdef SIZE_OF_VOID
// expect: the key must accept
using sorted = types::sorted_t<std::tuple<int, void>, types::size>;
#endif

#ifdef DERIVED_PREDICATE_RETURNS_BOOL
// expect: answer must be known at compile time
constexpr auto sorted = types::quick_sort::by_hylo(numbers, answers_bool);
#endif

#ifdef DERIVED_RUN_TIME_MEMBERS
// expect: Sequence of types or constants
auto sorted = types::quick_sort::by_hylo(hana::make_tuple(2, 1));
#endif
