#include <foldsort/table/interval_index.hpp>

#include <array>

using foldsort::interval_index_v;

struct band {
  int first, last;
  const char* name;
};
constexpr band bands[]{{10, 19, "b"}, {0, 99, "a"}};
constexpr auto sound = interval_index_v<bands, &band::first, &band::last>;
static_assert(sound.contains(99));

#ifdef SHORT_BACKWARDS
// expect: an interval is backwards.*, 19, 10, .*in row.*, 1\)
constexpr band rows[]{{0, 5, "a"}, {19, 10, "b"}};
constexpr auto bad = interval_index_v<rows, &band::first, &band::last>;
#endif

#ifdef SHORT_LISTED_TWICE
// expect: an interval is listed twice.*, 3, 4, 3, 4, .*in rows.*, 0, 2\)
constexpr band rows[]{{3, 4, "a"}, {0, 9, "b"}, {3, 4, "c"}};
constexpr auto bad = interval_index_v<rows, &band::first, &band::last>;
#endif

#ifdef SHORT_CROSSING_AT_ONE_POINT
// expect: two intervals cross.*, 0, 5, 5, 9, .*in rows.*, 2, 0\)
constexpr band rows[]{{5, 9, "a"}, {1, 2, "b"}, {0, 5, "c"}};
constexpr auto bad = interval_index_v<rows, &band::first, &band::last>;
#endif

#ifdef CROSSING_IN_A_LATER_EVALUATION
// expect: two intervals cross.*, 0, 1100, 1100, 1101, .*in rows.*, 0, 1100\)
constexpr auto rows = [] {
  std::array<band, 1101> all{};
  for (int i = 0; band & row : all) row = {i, i, ""}, ++i;
  all.front().last = 1100;
  all.back().last = 1101;
  return all;
}();
constexpr auto bad = interval_index_v<rows, &band::first, &band::last>;
#endif

#ifdef SHORT_BOUNDS_THAT_DO_NOT_COMPARE
// expect: the first and last bounds of an interval cannot be compared
constexpr auto bad = interval_index_v<bands, &band::first, &band::name>;
#endif

#ifdef MEMBER_OF_ANOTHER_ROW
// expect: the projection must take a const row
struct other {
  int last;
};
constexpr auto bad = interval_index_v<bands, &band::first, &other::last>;
#endif

#ifdef SHORT_POINT_IN_NO_INTERVAL
// expect: no_interval_holds_this_point
constexpr band bad = sound.at(100);
#endif

#ifdef SHORT_POINT_OF_THE_WRONG_TYPE
// expect: the probe does not fit
constexpr bool bad = sound.contains("a");
#endif
