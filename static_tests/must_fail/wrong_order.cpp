// Comparators that would give a wrong constant, and their nearest neighbours that are right.
#include <foldsort/check.hpp>
#include <foldsort/derive/heap_sort.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <functional>
#include <limits>
#include <string_view>

using namespace foldsort;

struct port {
  char name[8];
  int number;
};
constexpr std::array<port, 3> ports{{{"ssh", 22}, {"dns", 53}, {"ssh", 830}}};
constexpr std::array numbers{3, 1, 2, 5, 4};
[[maybe_unused]] constexpr std::array with_repeat{2, 1, 2};
[[maybe_unused]] constexpr auto three_way = [](int a, int b) { return a - b; };

#ifndef IN_A_CASE
static_assert(sorted(numbers, [](int a, int b) -> int { return a < b ? 1 : 0; })[0] == 1);
static_assert(sorted(numbers, std::less_equal<>{}) == std::array{1, 2, 3, 4, 5});
static_assert(sorted_v<numbers, std::less_equal<>{}> == std::array{1, 2, 3, 4, 5});
static_assert(check_unique(numbers, std::less_equal<>{}) &&
              check_unique_v<numbers, std::less_equal<>{}>);
static_assert(sorted(ports, std::greater<std::string_view>{}, &port::name)[2].number == 53);
// A comparator may break ties by address, find a row's number, or refuse to compare a row with
// itself.
static_assert(sorted(ports,
                     [](const port& a, const port& b) {
                       return a.name[0] != b.name[0] ? a.name[0] < b.name[0] : &a < &b;
                     })[2]
                  .number == 830);
static_assert(sorted(ports, [](const port& a,
                               const port& b) { return &a - ports.data() > &b - ports.data(); })[0]
                  .number == 830);
static_assert(sorted(numbers, [](int a, int b) { return a == b ? throw 0 : a < b; })[0] == 1);
// Nor is it taken to go by address when the rows that tie are the first to be tried.
static_assert(sorted(std::array<port, 3>{ports[0], ports[2], ports[1]},
                     [](const port& a, const port& b) {
                       return a.name[0] != b.name[0] ? a.name[0] < b.name[0] : &a < &b;
                     })[0]
                  .number == 53);
#endif

#ifdef THREE_WAY_THAT_IS_NEVER_ZERO
// expect: three-way
constexpr auto bad = sorted(numbers, [](int a, int b) { return a < b ? -1 : 1; });
#endif

#ifdef EQUALITY
// expect: not irreflexive
constexpr auto bad = sorted(numbers, std::equal_to<>{});
#endif

#ifdef ARRAYS_IN_A_COMPARATOR_OF_ROWS
// expect: by address: use foldsort::less
static_assert(check_unique(ports, [](const port& a, const port& b) { return +a.name < +b.name; }));
#endif

#ifdef ARRAYS_THAT_A_PROJECTION_DECAYS
// expect: by address: use foldsort::less
static_assert(check_unique(ports, std::less<>{}, [](const port& p) { return p.name; }));
#endif

#ifdef SORTED_THREE_WAY
// expect: three-way
constexpr auto bad = sorted(numbers, three_way);
#endif

#ifdef SORTED_V_THREE_WAY
// expect: three-way
constexpr auto bad = sorted_v<numbers, three_way>;
#endif

#ifdef ARGSORT_THREE_WAY_AFTER_MANY_TIES
// expect: three-way
constexpr auto bad = argsort(std::array<int, 1000>{0, 0, 0, 1}, three_way);
#endif

#ifdef STABLE_SORT_THREE_WAY
// expect: three-way
static_assert([](auto xs) { return stable_sort(xs, three_way) == xs.end(); }(numbers));
#endif

#ifdef NTH_ELEMENT_THREE_WAY
// expect: three-way
static_assert([](auto xs) { return nth_element(xs, xs.begin(), three_way) == xs.end(); }(numbers));
#endif

#ifdef DERIVED_THREE_WAY
// expect: three-way
constexpr auto bad = derive::heap_sort::by_hylo(fixed_list{3, 1, 2}, three_way);
#endif

#ifdef SHORT_CHECK_SORTED_THREE_WAY
// expect: three-way
static_assert(check_sorted({1, 2, 3}, three_way));
#endif

#ifdef SHORT_CHECK_STRICTLY_SORTED_THREE_WAY
// expect: three-way
static_assert(check_strictly_sorted(numbers, three_way));
#endif

#ifdef SHORT_MAP_BY_COMPARE
// expect: three-way
constexpr auto bad = make_set<std::string_view>(
    {"b", "a"}, [](std::string_view a, std::string_view b) { return a.compare(b); });
#endif

#ifdef INDEX_THREE_WAY
// expect: three-way
constexpr auto bad = index_v<numbers, three_way>;
#endif

#ifdef SHORT_MAP_LESS_OR_EQUAL
// expect: not irreflexive.*Compare with < instead
constexpr auto bad = make_set(numbers, std::less_equal<>{});
#endif

#ifdef PACKED_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = packed_set_v<numbers, std::less_equal<>{}>;
#endif

#ifdef INDEX_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = index_v<numbers, std::less_equal<>{}>;
#endif

#ifdef SHORT_CHECK_UNIQUE_LESS_OR_EQUAL
// expect: not irreflexive
static_assert(check_unique(with_repeat, std::less_equal<>{}));
#endif

#ifdef CHECK_UNIQUE_V_LESS_OR_EQUAL
// expect: not irreflexive
static_assert(check_unique_v<with_repeat, std::less_equal<>{}>);
#endif

#ifdef CHECK_STRICTLY_SORTED_LESS_OR_EQUAL
// expect: not irreflexive
static_assert(check_strictly_sorted({1, 2, 2}, std::less_equal<>{}));
#endif

#ifdef SORTED_UNIQUE_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = sorted_unique(with_repeat, std::less_equal<>{});
#endif

#ifdef SORTED_UNIQUE_V_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = sorted_unique_v<with_repeat, std::less_equal<>{}>;
#endif

#ifdef SORTED_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = sorted(with_repeat, std::less_equal<>{});
#endif

#ifdef ARGSORT_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = argsort(with_repeat, std::less_equal<>{});
#endif

#ifdef SORTED_V_LESS_OR_EQUAL
// expect: not irreflexive
constexpr auto bad = sorted_v<with_repeat, std::less_equal<>{}>;
#endif

#ifdef STABLE_SORT_LESS_OR_EQUAL
// expect: not irreflexive
static_assert([](auto xs) {
  return stable_sort(xs, std::less_equal<>{}) == xs.end();
}(with_repeat));
#endif

struct interval {
  int first, last;
};
[[maybe_unused]] constexpr auto wholly_before = [](interval a, interval b) {
  return a.last < b.first;
};

#ifdef SHORT_ONE_BACKWARDS_INTERVAL_AMONG_MANY
// expect: not irreflexive.*in row.*601
constexpr auto intervals = [] {
  std::array<interval, 700> all{};
  for (int i = 0; interval & next : all) next = {i, i + 5}, i += 10;
  all[601] = {6015, 6010};
  return all;
}();
constexpr auto bad = make_set(intervals, wholly_before);
#endif

[[maybe_unused]] constexpr interval nested[]{{0, 255}, {0, 7}, {8, 8}, {9, 9}, {300, 400}};

#ifdef INDEX_OF_NESTED_INTERVALS
// expect: equivalence is not transitive.*interval_index_v
constexpr auto bad = index_v<nested, wholly_before>;
#endif

#ifdef SORTED_UNIQUE_OF_NESTED_INTERVALS
// expect: equivalence is not transitive
constexpr auto bad = sorted_unique(nested, wholly_before);
#endif

#ifdef EITHER_MEMBER
// expect: not asymmetric.*use the projection by
constexpr auto bad = sorted(ports, [](const port& a, const port& b) {
  return a.number < b.number || a.name[0] < b.name[0];
});
#endif

#ifdef NAN_UNDER_THE_STANDARD_ORDER
// expect: order NaN with foldsort::less
static_assert(check_sorted({3.0, std::numeric_limits<double>::quiet_NaN(), 1.0},
                           [](double a, double b) { return a == a && b == b && a < b; }));
#endif

#ifdef ARRAYS_BY_GREATER
// expect: by address: use foldsort::less
constexpr auto bad = sorted(ports, std::greater<>{}, &port::name);
#endif

#ifdef ARRAYS_CHECKED_BY_LESS
// expect: by address: use foldsort::less
static_assert(check_unique(ports, std::less<>{}, &port::name));
#endif

#ifdef ARRAYS_BY_A_LAMBDA
// expect: by address: use foldsort::less
constexpr auto bad = sorted(ports, [](const char* a, const char* b) { return a < b; }, &port::name);
#endif

#ifdef ARRAYS_IN_PLACE
// expect: by address: use foldsort::less
static_assert([](auto xs) { return sort(xs, std::less<>{}, &port::name) == xs.end(); }(ports));
#endif
