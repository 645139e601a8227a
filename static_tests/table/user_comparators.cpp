// What a comparator of the user's own is given, when the probe is not a key.
#include <foldsort/table.hpp>

#include <array>
#include <chrono>
#include <compare>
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

// A number is not cut on its way through the key's constructor.
struct id {
  constexpr id(std::uint8_t given) : number(given) {}
  constexpr auto operator<=>(const id&) const = default;
  std::uint8_t number;
};
struct keyed_id : id {
  using id::id;
};

} // namespace

template <>
struct foldsort::sort_key<keyed_id> {
  constexpr std::uint8_t operator()(keyed_id key) const { return key.number; }
};

namespace {

template <class Id, class Comp>
constexpr bool finds_by_value(Comp comp) {
  const auto ids = make_set<Id>({2, 3, 44, 200, 255}, comp);
  const bool falls = ids.front().number == 255;
  return ids.contains(44) && ids.contains(3.0) && !ids.contains(300) && !ids.contains(2.5) &&
         ids.lower_bound(2.5)->number == (falls ? 2 : 3) &&
         ids.upper_bound(2.5) == ids.lower_bound(2.5) &&
         ids.lower_bound(300) == (falls ? ids.begin() : ids.end());
}
static_assert(finds_by_value<id>(less));
static_assert(finds_by_value<id>(greater));
static_assert(finds_by_value<id>([](id a, id b) { return a > b; }));
static_assert(finds_by_value<keyed_id>(less));
static_assert(finds_by_value<keyed_id>(greater));

} // namespace
