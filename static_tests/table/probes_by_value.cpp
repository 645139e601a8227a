// A lookup finds a row exactly if its key has the probe's value.
#include <foldsort/table.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <tuple>
#include <utility>

namespace {

using namespace foldsort;

// The other sign.
enum unsigned_code : std::uint32_t { one = 1 };
static_assert(make_set({-3, -2, -1, 0, 1}).contains(one));
static_assert(*make_set({-3, -2, -1, 0, 1}, std::less<>{}).lower_bound(one) == 1);

enum level { lowest = -3, lower, low, normal, high };
static_assert(make_set({lowest, lower, low, normal, high}).contains(1U));

template <class Key>
constexpr auto around_zero = make_set<Key>({{-3, 0}, {-2, 0}, {-1, 0}, {0, 0}, {1, 0}});
static_assert(around_zero<std::tuple<int, int>>.contains(std::tuple{std::size_t{1}, 0}));
static_assert(around_zero<std::pair<int, int>>.contains(std::pair{std::size_t{1}, 0}));

// A conversion that would lose something.
static_assert(!make_set({5, 16777217}).contains(16777216.F));
static_assert(make_set({5, 16777217}).contains(5.F));

constexpr auto bytes = make_set<std::pair<unsigned char, int>>({{44, 1}});
static_assert(!bytes.contains(std::pair{300, 1}) && bytes.contains(std::pair{44, 1}));

// A probe beyond every integer is not the nearest one, and a fraction lies between two.
constexpr auto extremes = make_set<std::int32_t>({INT32_MIN, INT32_MAX});
static_assert(!extremes.contains(-1e10) && extremes.upper_bound(-1e10) == extremes.begin());
static_assert(!extremes.contains(1e10) && extremes.lower_bound(1e10) == extremes.end());

constexpr auto countdown = make_set({3, 2, 1}, greater);
static_assert(*countdown.lower_bound(2.5) == 2 && *countdown.upper_bound(2.5) == 2);

static_assert(make_set({0.1F, 0.5F}).contains(0.1));
static_assert(!make_set({0U, ~0U}).contains(-1));
static_assert(!make_set({0, -1}).contains(4294967295U));
static_assert(!make_set({16777216.F}).contains(16777217));

// A reading below zero goes before every unsigned key.
constexpr auto curve = make_set<std::uint16_t>({100, 900, 30000});
static_assert(curve.upper_bound(std::int16_t{-3}) == curve.begin());
constexpr auto levels = make_set({0U, 7U, 400U, 900U});
static_assert(levels.upper_bound(499) - levels.lower_bound(-5) == 3);

// Under any comparator.
static_assert(!make_set<unsigned char>({44}, std::less<unsigned char>{}).contains(300));
static_assert(!make_set({2, 3}, [](int a, int b) { return a < b; }).contains(2.5));

// Wide text with no terminator, and null.
struct code {
  wchar_t letters[2];
  const wchar_t* name;
};
constexpr code codes[]{{{L'e', L'n'}, L"English"}, {{L'd', L'e'}, nullptr}};
static_assert(index_v<codes, less, &code::letters>.get_if(std::wstring_view(L"en")) == &codes[0]);
static_assert(index_v<codes, less, &code::name>.get_if(std::wstring_view(L"English")) == &codes[0]);
static_assert(!index_v<codes, less, &code::name>.contains(std::wstring_view(L"")));

// The keys that `by` and `descending` make.
struct point {
  int x, y;
};
constexpr point points[]{{1, 2}, {2, 1}, {1, 1}};
constexpr auto from_the_top = descending(by(&point::x, &point::y));
static_assert(index_v<points, less, from_the_top>.get_if(from_the_top(points[2])) == &points[2]);

constexpr auto corners = make_set({from_the_top(points[0]), from_the_top(points[1])});
static_assert(corners.find(from_the_top(points[1])) == corners.begin());
static_assert(corners.find(std::pair{1LL, 2U}) == corners.begin() + 1);
static_assert(!corners.contains(std::pair{(1LL << 32) + 1, 2U}));

// The first part alone.
struct setting {
  const char* section;
  unsigned char letter;
  int line;
};
constexpr setting settings[]{
    {"Net", 0xE9, 1}, {nullptr, 'a', 2}, {"disk", 0xE9, 3}, {"net", 'z', 4}};
constexpr auto section_first = by(&setting::section, &setting::line);
static_assert(index_v<settings, less, section_first>.get_if("net") == &settings[3]);
static_assert(!index_v<settings, less, section_first>.contains(""));
static_assert(index_v<settings, case_insensitive_less, section_first>.count("NET") == 2);
static_assert(index_v<settings, less, by(&setting::letter, &setting::line)>.count('\xe9') == 2);

// In braces, too, an array is read only to its end.
constexpr char disk[]{'d', 'i', 's', 'k'};
static_assert(index_v<settings, less, section_first>.get_if({disk, 3}) == &settings[2]);

} // namespace
