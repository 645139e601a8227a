// The everyday calls. Above each is how its contract must begin in an editor; hover.py asks clangd.
#include <foldsort/foldsort.hpp>

#include <array>
#include <string_view>
#include <utility>

struct planet {
  std::string_view name;
  int moons;
};

inline constexpr std::array xs{3, 1, 2};
inline constexpr std::array rising{1, 2, 3};
inline constexpr std::array pairs{std::pair{2, 'b'}, std::pair{1, 'a'}};
inline constexpr planet planets[]{{"Mars", 2}, {"Earth", 1}};

// sorted => `sorted(table, comp, proj)`: a copy of the table in order
// greater => The default order, reversed
static_assert(foldsort::sorted(xs, foldsort::greater)[0] == 3);
// argsort => `argsort(table, comp, proj)`: the row numbers
// less => The default order: `a < b`
static_assert(foldsort::argsort(xs, foldsort::less)[0] == 1);
// sorted_unique => `sorted_unique(table, comp, proj)`: a `fixed_list`
static_assert(foldsort::sorted_unique(xs).size() == 3);
// sorted_v => `sorted_v<Table, Comp, Proj>`: a `std::array` of the rows
static_assert(foldsort::sorted_v<xs>[0] == 1);
// sorted_unique_v => `sorted_unique_v<Table, Comp, Proj>`: a `std::array`
static_assert(foldsort::sorted_unique_v<xs>[0] == 1);
// by => A projection on several keys
// descending => A projection that has the keys of `proj`
inline constexpr auto ranking = foldsort::by(foldsort::descending(&planet::moons), &planet::name);

// check_sorted => `check_sorted(table, comp, proj)`: true if
static_assert(foldsort::check_sorted(rising));
// check_strictly_sorted => `check_strictly_sorted(table, comp, proj)`: true if
static_assert(foldsort::check_strictly_sorted(rising));
// check_unique => `check_unique(table, comp, proj)`: true if
// check_order => `check_order(samples, comp, proj)`: true if
static_assert(foldsort::check_unique(xs) && foldsort::check_order(xs));
// check_permutation => `check_permutation(first, second, comp, proj)`: true if
// check_subset => `check_subset(first, second, comp, first_proj, second_proj)`: true if
static_assert(foldsort::check_permutation(xs, rising) && foldsort::check_subset(xs, rising));
// check_sorted_v => `check_sorted_v<Table, Comp, Proj>`: true if
// check_unique_v => `check_unique_v<Table, Comp, Proj>`: true if
static_assert(foldsort::check_sorted_v<rising> && foldsort::check_unique_v<xs>);
// diagnose_sorted => `diagnose_sorted(table, comp, proj)`: a `finding`
// row => The row that is at fault
static_assert(foldsort::diagnose_sorted(xs).row == 1);

// make_map => Makes a `sorted_map` of a braced list of rows
inline constexpr auto map = foldsort::make_map<std::string_view, int>({{"b", 2}, {"a", 1}});
// make_map => Makes a `sorted_map` of a `std::array`
static_assert(foldsort::make_map(pairs).size() == 2);
// find => An iterator to the first row that has this key, or `end()`
// end => The iterator just past the last row
static_assert(map.find("c") == map.end());
// contains => Whether some row has this key
// count => How many rows have this key
static_assert(map.contains("a") && map.count("a") == 1);
// at => The value of this key. A missing key is a compile error
// ] => The value of this key. Unlike `std::map`'s it never inserts
static_assert(map.at("a") == map["a"]);
// get_if => A pointer to the value of this key, or null
// value_or => A copy of the value of this key, or of `fallback`
static_assert(*map.get_if("a") == map.value_or("c", 1));
// lower_bound => An iterator to the first row whose key does not go before
// begin => A pointer to the first row in order of key
static_assert(map.lower_bound("a") == map.begin());
// longest_prefix => An iterator to the first row of the longest key
static_assert(map.longest_prefix("ab") == map.begin());
// size => The number of rows
static_assert(map.size() == 2);

// make_set => Makes a `sorted_set` of a braced list of keys in any order
inline constexpr auto set = foldsort::make_set<int>({2, 1});
// sorted_map_v => The `sorted_map` of `Table`
// sorted_set_v => The `sorted_set` of `Table`
static_assert(foldsort::sorted_map_v<pairs>.contains(1) && foldsort::sorted_set_v<xs>.contains(1));
// packed_map_v => A constant map of `Table`
// at => The value of this key. A missing key
static_assert(foldsort::packed_map_v<pairs>.at(1) == 'a');

// index_v => `index_v<Table, Comp, Proj>`: the rows of `Table`
inline constexpr auto by_moons = foldsort::index_v<planets, {}, &planet::moons>;
// unique_index_v => `unique_index_v<Table, Comp, Proj>`: the rows of `Table`
static_assert(foldsort::unique_index_v<planets, {}, &planet::name>.contains("Mars"));
// ] => Takes a position, not a key
// at => The first row that has this key
static_assert(foldsort::index_v<planets, {}, &planet::name>[0].name == by_moons.at(1).name);
// equal_range => The rows that have this key. The result is a range
// size => How many rows were found
static_assert(by_moons.equal_range(1).size() == 1);

// map_view => Refers to a `sorted_map
// set_view => Refers to a `sorted_set
inline bool views(foldsort::map_view<int, char> letters, foldsort::set_view<int> numbers) {
  // contains => Whether some row has this key
  // empty => Whether the view has no rows
  return letters.contains(1) && numbers.empty();
}

// sorted_map => A map of N distinct keys
inline void changes(foldsort::sorted_map<int, int, 2>& counts) {
  // at => The value of this key, which can be changed. A missing key
  // ] => The value of this key, which can be changed. Unlike `std::map`'s
  counts.at(1) = counts[2];
  // get_if => A pointer to the value of this key, through which
  // find => A pointer to the row that has this key
  *counts.get_if(1) = counts.find(2)->second;
}

// * => The row here
static_assert(*foldsort::index_v<xs>.begin() == 1);

// fixed_list => A list of up to `Capacity` contiguous elements
inline void lists(foldsort::fixed_list<int, 8>& list, std::array<int, 4>& scratch) {
  // push_back => Appends a copy of `value`. If the list is full
  // front => The first element
  list.push_back(list.front());
  // try_push_back => Moves `value` to the end
  list.try_push_back(1);
  // ] => The element at `index`
  // back => The last element
  list[0] = list.back();
  // erase => Removes the element at `position`
  list.erase(list.begin());

  // sort => `sort(range, comp, proj)`
  foldsort::sort(list);
  // stable_sort => `stable_sort(range, comp, proj)`
  foldsort::stable_sort(list);
  // stable_sort_with => `stable_sort_with(range, scratch, comp, proj)`
  foldsort::stable_sort_with(list, scratch);
  // partial_sort => `partial_sort(range, middle, comp, proj)`
  foldsort::partial_sort(list, list.begin() + 1);
  // nth_element => `nth_element(range, nth, comp, proj)`
  foldsort::nth_element(list, list.begin() + 1);
  // set_failure_handler => Installs `handler`
  foldsort::set_failure_handler(nullptr);
}
