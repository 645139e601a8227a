// What a comparator of the user's own is given, when the probe is not a key.
#include <foldsort/table.hpp>

#include <array>
#include <chrono>
#include <cstdint>
#include <utility>

namespace {

using namespace foldsort;

// One that takes only lvalues.
constexpr auto by_reference = [](auto& a, auto& b) { return a > b; };
constexpr auto numbers = make_set<unsigned>({1, 2}, by_reference);
static_assert(numbers.contains(1) && !numbers.contains(-1));
static_assert(*numbers.lower_bound(1.5) == 1);
static_assert(make_set<std::pair<short, int>>({{1, 2}}, by_reference).contains({1, 2}));

// One that is undefined on some numbers is not asked about a probe that no key could equal.
constexpr std::array ranks{2, 0, 1};
constexpr auto ranked = make_set<std::uint8_t>(
    {0, 1, 2}, [](std::uint8_t a, std::uint8_t b) { return ranks.at(a) < ranks.at(b); });
static_assert(ranked.contains(2) && !ranked.contains(259) && ranked.count(259) == 0);
constexpr auto periods =
    make_set<int>({10, 20, 30}, [](int a, int b) { return 600 / a > 600 / b; });
static_assert(!periods.contains(15.5) && *periods.lower_bound(15.5) == 20);

// One under which numbers run both ways.
constexpr auto by_size = make_set<int>({1, -2, -3, 4}, [](int a, int b) { return a * a < b * b; });
static_assert(*by_size.lower_bound(-2.5) == -3 && *by_size.lower_bound(1.5) == -2);

// A duration that the keys cannot hold lies at the right end.
using short_time = std::chrono::duration<std::int32_t, std::micro>;
using std::chrono::hours, std::chrono::seconds;
constexpr auto falling = make_set<short_time>({seconds(1), seconds(10)},
                                              [](short_time a, short_time b) { return a > b; });
static_assert(falling.lower_bound(hours(2)) == falling.begin());
static_assert(falling.lower_bound(hours(-1)) == falling.end());
constexpr auto rising = make_set<short_time>({seconds(1), seconds(10)},
                                             [](short_time a, short_time b) { return a < b; });
static_assert(rising.lower_bound(hours(2)) == rising.end());

} // namespace
