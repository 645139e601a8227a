// An index or a packed table is an empty object, so nothing that a copy hands out can dangle.
#include <foldsort/table.hpp>

#include <ranges>
#include <string_view>
#include <type_traits>
#include <utility>

namespace {

using namespace foldsort;
using row = std::pair<int, const char*>;
constexpr row errors[]{{2, "ENOENT"}, {13, "EACCES"}, {1, "EPERM"}};

template <class Table>
constexpr bool is_a_handle() {
  static_assert(std::is_empty_v<Table>);
  static_assert(std::is_trivially_copyable_v<Table>);
  static_assert(std::ranges::borrowed_range<Table>);
  static_assert(std::ranges::view<Table>);
  return true;
}
static_assert(is_a_handle<std::remove_const_t<decltype(index_v<errors>)>>());
static_assert(is_a_handle<std::remove_const_t<decltype(packed_map_v<errors>)>>());
static_assert(is_a_handle<std::remove_const_t<decltype(packed_set_v<errors>)>>());

// To read these after the copy has gone would not be a constant expression.
constexpr std::string_view name_of(int error) {
  constexpr auto names = packed_map_v<errors>;
  return names.value_or(error, "?");
}
static_assert(name_of(13) == "EACCES");

constexpr auto row_named(std::string_view name) {
  constexpr auto by_name = index_v<errors, less, &row::second>;
  return by_name.find(name);
}
static_assert(row_named("EPERM")->first == 1);

// A subscript is a position, and compiles only where it cannot be taken for a key.
template <class Index, class Subscript>
concept takes = requires(const Index& index, Subscript subscript) { index[subscript]; };
constexpr int with_aliases[]{0, 0, 1, 1, 2, 2}, with_a_gap[]{0, 1, 3}, in_turn[]{2, 0, 1};
static_assert(!takes<decltype(index_v<with_aliases>), int>);
static_assert(!takes<decltype(index_v<with_a_gap>), std::size_t>);
static_assert(!takes<decltype(index_v<in_turn, greater>), int>);
static_assert(!takes<decltype(index_v<errors>), int>); // It could be the first part of a key.
static_assert(!takes<decltype(index_v<in_turn>), double>);
static_assert(&index_v<in_turn>[2] == &index_v<in_turn>.at(2));
static_assert(index_v<errors, less, &row::second>[0].first == 13);

// The rows that are found are a range, and a pair, in every table.
constexpr int sum_of_keys(auto&& table) {
  int sum = 0;
  for (const auto& found : table.equal_range(13)) sum += found.first;
  const std::pair<decltype(table.begin()), decltype(table.begin())> ends = table.equal_range(13);
  return sum + ends.first->first;
}
static_assert(sum_of_keys(make_map(errors)) == 26);
static_assert(sum_of_keys(sorted_map_v<errors>) == 26);
static_assert(sum_of_keys(map_view(sorted_map_v<errors>)) == 26);
static_assert(sum_of_keys(packed_map_v<errors>) == 26);
static_assert(sum_of_keys(index_v<errors, less, &row::first>) == 26);
static_assert([] {
  auto words = make_set<std::string_view>({"to", "top", "up"});
  std::size_t letters = 0;
  for (const std::string_view word : words.equal_prefix_range("t")) letters += word.size();
  return letters;
}() == 5);

} // namespace
