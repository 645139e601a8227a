#include <foldsort/core/fixed_list.hpp>
#include <foldsort/table.hpp>

#include <array>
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
constexpr auto map = make_map(rows_with(480));
static_assert(map.at(-17) == 17);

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
constexpr int value = map.at(1);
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
static_assert(index_v<ports, {}, &port::name>.at("dns").number == 53);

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

#ifdef OVERLAPPING_INTERVALS
// expect: repeated key:.*128, 255.*200, 300.*, 1, 2\)
struct interval {
  int first, last;
};
constexpr interval intervals[]{{0, 127}, {128, 255}, {200, 300}};
constexpr auto apart = [](interval a, interval b) { return a.last < b.first; };
constexpr auto size = unique_index_v<intervals, apart>.size();
#endif
