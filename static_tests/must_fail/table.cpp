#include <foldsort/core/fixed_list.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <atomic>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

using namespace foldsort;

// 500 keys in falling order, but for row 480, which has the key of row `twin`.
constexpr auto rows_with(int twin) {
  std::array<std::pair<int, int>, 500> rows{};
  int number = 0;
  for (auto& row : rows) row = {-(number == 480 ? twin : number), number}, ++number;
  return rows;
}
#ifndef IN_A_CASE
constexpr auto map = make_map(rows_with(480));
static_assert(map.at(-17) == 17);
#endif

#ifdef REPEATED_KEY
// expect: repeated key:.*, 17, 480\)
constexpr auto bad = make_map(rows_with(17));
#endif

#ifdef REPEATED_KEY_IN_LARGE_MAP
// expect: repeated key:.*, 17, 480\)
constexpr auto rows = rows_with(17);
constexpr auto size = sorted_map_v<rows>.size();
#endif

#ifdef REPEATED_UNDER_THE_ORDER
// expect: repeated key:.*, 0, 2\)
constexpr auto bad = make_set<std::string_view>({"GET", "put", "get"}, case_insensitive_less);
#endif

#ifdef MISSING_KEY
// expect: sorted_map_has_no_such_key
constexpr int value = make_map(rows_with(480)).at(1);
#endif

#ifdef KEYS_WITHOUT_ORDER
// expect: the keys have no order
struct colour {};
constexpr auto bad = make_set<colour>({colour{}});
#endif

#ifdef ROWS_ARE_NOT_PAIRS
// expect: the rows of a map must be std::pairs
constexpr auto bad = make_map(std::array{1, 2});
#endif

#ifdef SIZE_IS_NOT_IN_THE_TYPE
// expect: for a constant fixed_list, use sorted_map_v or sorted_set_v
constexpr auto bad = make_set(fixed_list{1, 2});
#endif

struct port {
  char name[8];
  int number;
};
constexpr port ports[]{{"ssh", 22}, {"dns", 53}};
#ifndef IN_A_CASE
static_assert(index_v<ports, {}, &port::name>.at("dns").number == 53);
#endif

#ifdef SHORT_ARRAY_AS_KEY
// expect: a key cannot be an array: use std::string_view
constexpr auto bad = make_map<char[8], int>({{"ssh", 22}});
#endif

#ifdef SHORT_STRING_AS_KEY
// expect: cannot be the key of a constant table: use std::string_view
constexpr auto bad = make_map<std::wstring, int>({{L"ssh", 22}});
#endif

#ifdef SHORT_MAP_WITH_A_PROJECTION
// expect: a map takes no projection.*use index_v
constexpr auto bad = make_map(ports, {}, &port::name);
#endif

#ifdef WRONG_NUMBER_OF_ROWS
// expect: wrong_number_of_rows
constexpr sorted_set<int, 3> bad{2, 1};
#endif

#ifdef MISSING_KEY_IN_AN_INDEX
// expect: index_has_no_such_key
constexpr int number = index_v<ports, {}, &port::name>.at("ftp").number;
#endif

struct interval {
  int first, last;
};
constexpr auto apart = [](interval a, interval b) { return a.last < b.first; };

#ifdef OVERLAPPING_INTERVALS
// expect: repeated key:.*128, 255.*200, 300.*, 1, 2\)
constexpr interval intervals[]{{0, 127}, {128, 255}, {200, 300}};
constexpr auto size = unique_index_v<intervals, apart>.size();
#endif

// Intervals ten apart. One of them ends before it begins.
template <std::size_t N, std::size_t Backwards>
constexpr auto intervals_with = [] {
  std::array<interval, N> all{};
  for (int start = 0; interval & each : all) each = {start, start + 5}, start += 10;
  if constexpr (Backwards < N) all[Backwards].last -= 6;
  return all;
}();
#ifndef IN_A_CASE
static_assert(unique_index_v<intervals_with<3, 3>, apart>.size() == 3);
#endif

#ifdef INTERVAL_BEFORE_ITSELF_IN_A_SET
// expect: not irreflexive.*3010, 3009.*, 301\)
constexpr auto bad = make_set(intervals_with<512, 301>, apart);
#endif

#ifdef PAIR_BEFORE_ITSELF_IN_A_SET
// expect: not irreflexive.*3010, 3009.*, 301\)
constexpr auto as_pairs = [] {
  std::array<std::pair<int, int>, 512> all{};
  for (std::size_t i = 0; const interval each : intervals_with<512, 301>)
    all[i++] = {each.first, each.last};
  return all;
}();
constexpr auto bad = make_set(as_pairs, [](auto a, auto b) { return a.second < b.first; });
#endif

#ifdef INTERVAL_BEFORE_ITSELF_IN_A_LARGE_INDEX
// expect: not irreflexive.*20490, 20489.*, 2049\)
constexpr auto size = unique_index_v<intervals_with<2100, 2049>, apart>.size();
#endif

#ifdef FRONT_OF_NO_ROWS
// expect: table_is_empty
constexpr port bad = index_v<ports, {}, &port::name>.equal_range("ftp").front();
#endif

#ifdef NULL_PROBE
// expect: c_string_is_null
constexpr bool found = make_set<std::string_view>({"ssh"}).contains(nullptr);
#endif

#ifdef SHORT_BYTES_IN_A_CHARACTER_ARRAY
// expect: more after its terminator.*unsigned char
constexpr port signatures[]{{"GIF8", 1}, {{0, 0, 2, 0}, 2}};
constexpr auto by_name = index_v<signatures, {}, &port::name>;
#endif

#ifdef BYTES_IN_A_PART
// expect: more after its terminator.*unsigned char
constexpr port signatures[]{{"GIF8", 1}, {"MM\0*", 2}};
constexpr auto size = unique_index_v<signatures, {}, by(&port::number, &port::name)>.size();
#endif

#ifdef SHORT_TABLE_IS_ONLY_CONST
// expect: declare it constexpr
const port only_const[]{{"ssh", 22}, {"dns", 53}};
constexpr auto& bad = index_v<only_const, {}, &port::number>;
#endif

enum level { debug, warn, error };
struct message {
  level severity;
};
constexpr message all_levels[]{{warn}, {debug}, {error}}, some_levels[]{{error}, {warn}};
#ifndef IN_A_CASE
static_assert(index_v<all_levels, {}, &message::severity>[warn].severity == warn);
static_assert(index_v<some_levels, {}, &message::severity>.begin()[1].severity == error);
#endif

#ifdef SHORT_TEXT_AS_A_SUBSCRIPT
// expect: write index.at.key. to look it up
constexpr port bad = index_v<ports, {}, &port::name>["dns"];
#endif

#ifdef SHORT_SUBSCRIPT_THAT_LOOKS_LIKE_A_KEY
// expect: write index.at.key. to look it up, or index.begin...position
constexpr message bad = index_v<some_levels, {}, &message::severity>[warn];
#endif

#ifdef SHORT_VALUE_IS_A_REFERENCE
// expect: cannot be a reference: use a pointer
int counter = 0;
constexpr auto bad = make_map<int, int&>({{1, counter}});
#endif

#ifdef SHORT_VALUE_CANNOT_BE_COPIED
// expect: keep the keys in a set, and these values in an array
auto bad = make_map<int, std::atomic<long>>({{1, 0}, {2, 0}});
#endif

#ifdef VALUE_CAN_ONLY_BE_MOVED
// expect: keep the keys in a set, and these values in an array
sorted_map<int, std::unique_ptr<int>, 1> bad{{1, nullptr}};
#endif

#ifdef EMPTY_C_ARRAY
// expect: std::array
constexpr port none[]{};
constexpr auto& bad = index_v<none, {}, &port::number>;
#endif

#ifdef VIEW_OF_A_TEMPORARY
// expect: deleted
map_view<int, int> bad = make_map<int, int>({{1, 2}});
#endif

#ifdef SHORT_VIEW_OF_AN_INDEX
// expect: foldsort: a view cannot refer to an index
int count_in(map_view<std::string_view, int> table);
int bad = count_in(index_v<ports, {}, &port::name>);
#endif

#ifdef FALLBACK_WOULD_DANGLE
// expect: foldsort: the result would point into a fallback that is a temporary
constexpr auto names = make_map<int, std::string_view>({{1, "one"}});
std::string_view name_of(int code) { return names.value_or(code, "code " + std::to_string(code)); }
#endif

#ifdef SHORT_ONE_ROW_OF_THE_WRONG_TYPE
// expect: foldsort: a row of the list has the wrong type
constexpr auto bad = make_map<std::string_view, int>({{"ssh", 22}, {53, "dns"}, {"ftp", 21}});
#endif

#ifdef SHORT_ONE_KEY_OF_THE_WRONG_TYPE
// expect: foldsort: a row of the list has the wrong type
constexpr auto bad = make_set({1, "two", 3});
#endif

// Generic code can still ask first.
template <class Value>
concept makes_a_row = requires(Value value) { make_map<int, int>({{1, 2}, {3, value}}); };
#ifndef IN_A_CASE
static_assert(makes_a_row<int> && !makes_a_row<const char*>);
#endif
