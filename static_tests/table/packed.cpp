// Packed maps and sets.
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <ranges>
#include <string_view>
#include <utility>

using namespace foldsort;
using namespace std::string_view_literals;
using std::pair;
using std::string_view;

constexpr pair<string_view, const char*> words[]{
    {"b\0b"sv, "two"}, {"", "none"}, {"\xff", ""}, {"b", "one"}};
constexpr const auto& map = packed_map_v<words>;
static_assert(std::ranges::random_access_range<decltype(map)> && map.size() == 4);
static_assert(std::is_same_v<decltype(*map.begin()), pair<string_view, string_view>>);
static_assert(map.at("b") == "one" && map["b\0b"sv] == "two" && map.at("") == "none" &&
              map.at("\xff").empty());
static_assert(map.value_or("c", "?") == "?" && map.find("c") == map.end() && map.count("b") == 1);
static_assert(map.lower_bound("a")->second == "one" && map.upper_bound("b")->second == "two");
static_assert(map.equal_range("b").second - map.begin() == 2 && (*map.rbegin()).first == "\xff");
static_assert(map == packed_map_v<words> && std::ranges::is_sorted(map, map.value_comp()));

enum class error { busy = 16, denied = 13 };
constexpr pair<error, const char*> errors[]{{error::busy, "EBUSY"}, {error::denied, "EACCES"}};
static_assert(packed_map_v<errors>.at(error::busy) == "EBUSY");
static_assert(sizeof packed_map_v<errors>.stored <= 2 * sizeof(error) + 11 + 3 + 2);

constexpr const char* methods[]{"put", "GET"};
constexpr char fixed_width[][3]{{'p', 'u', 't'}, "go"};
constexpr std::wstring_view wide[]{L"B", L"a"};
constexpr std::array<string_view, 0> nothing{};
static_assert(*packed_set_v<methods, case_insensitive_less>.find("get") == "GET");
static_assert(std::ranges::equal(packed_set_v<fixed_width, greater>, std::array{"put"sv, "go"sv}));
static_assert(*packed_set_v<wide, case_insensitive_less>.begin() == L"a");
static_assert(packed_set_v<nothing>.empty() && !packed_set_v<nothing>.contains(""));

// The offsets into the pool are as narrow as they can be, and must still hold its whole length.
template <std::size_t Length>
constexpr auto filler = [] {
  std::array<char, Length> letters{};
  letters.back() = 'z';
  return letters;
}();
template <std::size_t Length>
constexpr std::array one_text{string_view(filler<Length>.data(), Length)};
template <std::size_t... Length>
constexpr bool keeps_one_text = ((packed_set_v<one_text<Length>>.front().size() == Length &&
                                  packed_set_v<one_text<Length>>.front().back() == 'z') &&
                                 ...);
static_assert(keeps_one_text<255, 256, 65'535, 65'536>);

// A table that makes each row as it is asked.
static_assert(packed_set_v<packed_set_v<methods>, greater>.contains("put"));
static_assert(packed_map_v<packed_map_v<errors>, greater>.begin()->second == "EBUSY");
