// Searches by prefix, and the two ends of a table, in constant expressions.
#include <foldsort/table.hpp>

#include <iterator>
#include <string_view>
#include <type_traits>
#include <utility>

namespace {

using namespace foldsort;
using std::string_view;

constexpr std::pair<const char*, int> options[]{{"-F", 1}, {"-FI", 2}, {"-O", 3}, {"-Os", 4}};

constexpr int option_in(const auto& table, const auto& text) {
  const auto row = table.longest_prefix(text);
  return row == table.end() ? 0 : row->second;
}

constexpr auto completions(const auto& table, const auto& text) {
  const auto [first, last] = table.equal_prefix_range(text);
  return last - first;
}

constexpr bool answers(const auto& table) {
  return option_in(table, "-FIx.h") == 2 && option_in(table, string_view("-Fx")) == 1 &&
         option_in(table, "-O") == 3 && option_in(table, "-") == 0 && option_in(table, "") == 0 &&
         completions(table, "") == 4 && completions(table, "-O") == 2 &&
         completions(table, "-Os") == 1 && completions(table, "-Oss") == 0;
}

static_assert(answers(make_map(options)) && answers(make_map<string_view>(options, greater)));
static_assert(answers(map_view(sorted_map_v<options>)) && answers(packed_map_v<options, greater>));
constexpr auto name = &std::pair<const char*, int>::first;
static_assert(answers(index_v<options, less, name>) &&
              answers(index_v<options, less, descending(name)>));
static_assert(option_in(make_map(options, case_insensitive_less), "-fix") == 2);
static_assert(make_map(options).longest_prefix({"-FI", 2})->second == 1);
constexpr map_view<string_view, int> nothing;
static_assert(nothing.longest_prefix("a") == nothing.end());

// The text is not measured. This one has no terminator, and to read past its end would not compile.
constexpr char endless[]{'-', 'F', 'I', 'x'};
static_assert(option_in(make_map(options), endless + 0) == 2);
static_assert(completions(make_map(options), endless + 0) == 0);

// Other keys have no prefixes.
template <class Table, class Text>
concept has_prefixes = requires(const Table& table, Text text) { table.longest_prefix(text); };
static_assert(has_prefixes<sorted_set<std::u16string_view, 1>, const char16_t*>);
static_assert(!has_prefixes<sorted_set<std::u16string_view, 1>, const char*>);
static_assert(!has_prefixes<sorted_set<int, 1>, int>);

// An index gives a range, which has two ends as a table does.
constexpr auto optimisations = index_v<options, less, name>.equal_prefix_range("-O");
static_assert(&optimisations.front() == &options[2] && &optimisations.back() == &options[3]);
static_assert(packed_map_v<options>.back().first == "-Os");

// Values can be changed through all of them.
static_assert([] {
  auto map = make_map(options);
  map.longest_prefix("-FIx")->second = 20;
  map.equal_prefix_range("-O").first->second = 30;
  map.front().second = 10;
  map.back().second = 40;
  return map["-F"] == 10 && map["-FI"] == 20 && map["-O"] == 30 && map["-Os"] == 40;
}());

} // namespace
