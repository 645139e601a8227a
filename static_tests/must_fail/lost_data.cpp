// Calls that would lose part of a key or a value. static_tests/table/listed_rows.cpp has their
// nearest neighbours that are right.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <optional>
#include <string_view>
#include <tuple>
#include <utility>

using namespace foldsort;

#ifdef NARROWED_KEY
// expect: narrow
auto bad = make_map<unsigned char, short>({{300, 7}});
#endif

#ifdef NARROWED_VALUE
// expect: narrow
auto bad = make_map<unsigned char, short>({{3, 70000}});
#endif

#ifdef NARROWED_PART_OF_A_KEY
// expect: narrow
auto bad = make_set<std::pair<unsigned char, int>>({{300, 1}});
#endif

#ifdef NARROWED_PAIR_IN_THE_LIST
// expect: a_number_does_not_fit
constexpr auto bad = make_map<unsigned char, short>({std::pair{3, 70000}});
#endif

#ifdef NARROWED_ROW_OF_AN_ARRAY
// expect: a_number_does_not_fit
constexpr auto bad = make_set<unsigned>(std::array{1, -1});
#endif

#ifdef SHORT_MAP_WITHOUT_TEMPLATE_ARGUMENTS
// expect: the template arguments are missing
constexpr auto bad = make_map({{"a", 1}});
#endif

#ifdef LITERAL_WITH_A_ZERO
// expect: text_has_more_after_a_zero
constexpr auto bad = make_map<std::string_view, int>({{"\0asm", 1}, {"GIF8", 2}});
#endif

#ifdef C_STRING_WITH_NO_TERMINATOR
// expect: text_has_no_terminator
constexpr char full[]{'a', 'b'};
constexpr auto bad = make_set<const char*>({full});
#endif

[[maybe_unused]] constexpr char ids[][4]{{7, 0, 0, 1}, {7, 0, 0, 2}};
[[maybe_unused]] constexpr char texts[][4]{{7}, {8}};

#ifdef CUT_TEXT_MADE_A_VIEW
// expect: text_has_more_after_a_zero
constexpr auto bad = make_set<std::string_view>(ids);
#endif

#ifdef CUT_TEXT_IN_ARGSORT
// expect: more after its terminator.*unsigned char
constexpr auto bad = argsort(ids);
#endif

#ifdef CUT_TEXT_IN_SORTED_UNIQUE_V
// expect: more after its terminator.*unsigned char
constexpr auto bad = sorted_unique_v<ids>;
#endif

#ifdef CUT_TEXT_IN_CHECK_SORTED
// expect: more after its terminator.*unsigned char
static_assert(check_sorted(ids));
#endif

#ifdef CUT_TEXT_IN_THE_FIRST_TABLE_OF_A_SUBSET
// expect: more after its terminator.*unsigned char
static_assert(check_subset(ids, texts));
#endif

#ifdef CUT_TEXT_IN_A_PROBE_THAT_IS_A_STD_ARRAY
// expect: more after its terminator.*unsigned char
constexpr std::array<char, 4> probes[]{{7, 0, 0, 1}};
static_assert(check_subset_v<probes, texts>);
#endif

#ifdef NARROWED_IN_A_CONSTRUCTOR
// expect: narrow
sorted_map<unsigned char, short, 1> bad{{300, 7}};
#endif

#ifdef CUT_TEXT_IN_A_PACKED_SET_UNDER_A_LAMBDA
// expect: more after its terminator.*unsigned char
constexpr auto bad =
    packed_set_v<ids, [](std::string_view a, std::string_view b) { return a < b; }>;
#endif

#ifdef CUT_TEXT_IN_A_PART_OF_A_SORT_KEY
// expect: more after its terminator.*unsigned char
struct device {
  int bus;
  char id[4];
};
template <>
struct foldsort::sort_key<device> {
  constexpr auto operator()(const device& x) const { return by(&device::bus, &device::id)(x); }
};
constexpr auto bad = sorted_unique({device{1, {7, 0, 0, 1}}, device{1, {7, 0, 0, 2}}});
#endif

#ifdef OWNING_STRING_AS_A_CONSTANT_KEY
// expect: an owning string cannot be the key of a constant table|is not literal
#include <string>
constexpr auto bad = make_map<std::string, int>({{"a", 1}});
#endif

#ifdef NARROWED_PART_OF_A_VALUE
// expect: narrow
auto bad = make_map<int, std::pair<unsigned char, short>>({{1, {300, 7}}});
#endif

#ifdef NARROWED_OPTIONAL
// expect: a_number_does_not_fit
constexpr auto bad = make_map<int, std::optional<unsigned char>>({{1, 300}});
#endif

#ifdef NARROWED_TUPLE_OF_ONE
// expect: a_number_does_not_fit
constexpr auto bad = make_set<std::tuple<unsigned char>>({{300}});
#endif

#ifdef DURATION_OVERFLOWS
// expect: a_number_does_not_fit
#include <chrono>
constexpr auto bad = make_set<std::chrono::duration<int, std::micro>>({std::chrono::hours(2)});
#endif

#ifdef ZERO_IN_A_PART_OF_A_VALUE
// expect: text_has_more_after_a_zero
constexpr auto bad = make_map<int, std::pair<std::string_view, int>>({{1, {"\0asm", 2}}});
#endif

#ifdef ZERO_IN_A_DEDUCED_C_STRING
// expect: text_has_more_after_a_zero
constexpr auto bad = make_set({"\0asm", "MM"});
#endif

#ifdef TEMPORARY_FALLBACK_IN_BRACES
// expect: would point into a fallback
#include <string>
auto bad = make_map<int, std::string_view>({{1, "a"}}).value_or(2, {std::to_string(2)});
#endif
