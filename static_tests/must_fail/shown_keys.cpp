// A fault shows its keys beside its rows, in few words, however large the table.
#include <foldsort/check.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <string_view>
#include <tuple>
#include <utility>

using namespace foldsort;
using std::string_view;

enum class bus { pci, usb };
struct device {
  bus on;
  short number;
  const char* name;
  double volts;
  char code[4];
};
constexpr device devices[]{{bus::usb, -7, "100% \"caf\xc3\xa9\" %n", 3.25, "abc"},
                           {bus::pci, 9, "disk", 12, "xyz"},
                           {bus::usb, -7, "100% \"caf\xc3\xa9\" %n", 3.25, "abc"}};
#ifndef IN_A_CASE
static_assert(!diagnose_unique(devices, {}, &device::name));
#endif

// quoted in: README.md for Clang
#ifdef SHORT_MAP_OF_THOUSANDS
// expect: repeated key:.*"amp;".*"amp;".*, [0-9]+, 2231\)
constexpr auto entities = make_map<string_view, string_view>({
#include "static_tests/examples/html_entities.inc"
    {"amp;", "&"},
});
#endif

#if defined(SHORT_CHECK_OF_THOUSANDS) || defined(SHORT_CHECK_V_OF_THOUSANDS) ||                    \
    defined(SHORT_PACKED_THOUSANDS)
constexpr std::pair<const char*, const char*> entities[]{
#include "static_tests/examples/html_entities.inc"
    {"amp;", "&"},
};
using entity = std::pair<const char*, const char*>;
#endif

#ifdef SHORT_CHECK_OF_THOUSANDS
// expect: repeated key:.*"amp;".*"amp;".*, [0-9]+, 2231\)
static_assert(check_unique(entities, {}, &entity::first));
#endif

#ifdef SHORT_CHECK_V_OF_THOUSANDS
// expect: repeated key:.*"amp;".*"amp;".*, [0-9]+, 2231\)
static_assert(check_unique_v<entities, {}, &entity::first>);
#endif

#ifdef SHORT_PACKED_THOUSANDS
// expect: repeated key:.*"amp;".*"amp;".*, [0-9]+, 2231\)
constexpr auto size = packed_map_v<entities>.size();
#endif

#ifdef SHORT_ODD_CHARACTERS
// expect: repeated key:.*"100% ..caf.*%n".*, 0, 2\)
static_assert(check_unique(devices, {}, &device::name));
#endif

#ifdef SHORT_ENUM_INTEGER_AND_FLOAT
// expect: repeated key:.*(bus::usb|1), -7, 3.25.*, 0, 2\)
static_assert(check_unique(devices, {},
                           by(&device::on, descending(&device::number), &device::volts)));
#endif

#ifdef SHORT_INDEX_ON_TWO_KEYS
// expect: repeated key:.*-7, .*"100%.*, 0, 2\)
constexpr auto size = unique_index_v<devices, {}, by(&device::number, &device::name)>.size();
#endif

#ifdef SHORT_TUPLE
// expect: out of order:.*9, .*"disk".*-7, .*, 1, 2\)
static_assert(check_sorted(devices, {},
                           [](const device& d) { return std::tie(d.number, d.name); }));
#endif

#ifdef SHORT_SORTED_V
// expect: out of order:.*9, -7, .*, 1, 2\)
static_assert(check_sorted_v<devices, {}, &device::number>);
#endif

#ifdef SHORT_ARRAY
// expect: repeated key:.*("abc|'a', 'b', 'c').*, 0, 2\)
static_assert(check_unique(devices, {}, &device::code));
#endif

#ifdef SHORT_PART_OF_A_LITERAL
// expect: repeated key:.*("ab |'a', 'b'}).*, 0, 1\)
static_assert(check_unique({string_view("abc", 2), string_view("abd", 2)}));
#endif

#ifdef SHORT_WIDE_TEXT
// expect: repeated key:.*(x0?0436|'0', '4', '3', '6').*, 0, 1\)
static_assert(check_unique({std::wstring_view(L"\u0436"), std::wstring_view(L"\u0436")}));
#endif

#ifdef SHORT_ARRAY_OF_TEXT
// expect: repeated key:.*"one".*"two".*, 0, 1\)
static_assert(check_unique({std::array{"one", "two"}, std::array{"one", "two"}}));
#endif
