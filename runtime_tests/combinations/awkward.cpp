// Users' own types, as keys, as parts of keys and as probes. The oracle is std::stable_sort and
// std::multimap, with the standard twin of the comparator.

// Clang warns that libstdc++ 12's own std::stable_sort uses a deprecated function.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

#include "runtime_tests/combinations/awkward_keys.hpp"
#include "runtime_tests/combinations/awkward_probes.hpp"
#include "runtime_tests/combinations/level.hpp"

#include <foldsort/sort/stable_sort.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <iterator>
#include <map>
#include <numeric>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace combinations::awkward {
namespace {

using tags = std::vector<int>;

// Row numbers, ordered by a function of two of them. It keeps the oracle to one instance.
using row_order = std::function<bool(int, int)>;

tags stable_order_of(int count, const row_order& before) {
  tags expected(static_cast<std::size_t>(count));
  std::iota(expected.begin(), expected.end(), 0);
  std::stable_sort(expected.begin(), expected.end(), before);
  return expected;
}

tags rows_equal_to(int row, int count, const row_order& before) {
  std::multimap<int, int, row_order> map(before);
  for (int i = 0; i != count; ++i) map.emplace(i, i);
  tags found;
  for (auto [at, last] = map.equal_range(row); at != last; ++at) found.push_back(at->second);
  return found;
}

void expect_order(const tags& got, const row_order& before) {
  const tags expected = stable_order_of(static_cast<int>(got.size()), before);
  CHECK(std::is_sorted(got.begin(), got.end(), before));
  CHECK(std::is_permutation(got.begin(), got.end(), expected.begin()));
  CHECK(got == expected);
}

tags tags_in(const auto& range) {
  tags all;
  for (const auto& row : range) all.push_back(row.tag);
  return all;
}

// A role makes a row's key of an awkward value, and says how the standard library would compare it.

struct as_whole_key {
  static constexpr const char* name = "as a whole key";
  static constexpr auto key(const auto& value, int /*number*/) { return value; }
  template <class Row>
  static constexpr auto projection = &Row::key;
  static bool before(auto standard, const auto& a, const auto& b) { return standard(a.key, b.key); }
};

struct in_a_pair : as_whole_key {
  static constexpr const char* name = "in a pair";
  static constexpr auto key(const auto& value, int number) { return std::pair(value, number); }
};

// `by` compares each part by `less`, whichever way the whole is sorted.
struct in_by : as_whole_key {
  static constexpr const char* name = "in by";
  template <class Row>
  static constexpr auto projection = foldsort::by(&Row::key, &Row::number);
  static bool before(auto standard, const auto& a, const auto& b) {
    const int sign = a.key < b.key ? -1 : b.key < a.key ? 1 : a.number - b.number;
    return standard(sign, 0);
  }
};

template <class Key>
struct row {
  Key key;
  int number;
  int tag;
};

// The six values twice, and two of the rows again.
template <class Awkward, class Role>
constexpr auto rows = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array{row<decltype(Role::key(Awkward::values[0], 0))>{
      Role::key(Awkward::values[I % 6], I / 6 % 2), I / 6 % 2, I}...};
}(std::make_index_sequence<14>{});

template <class Awkward, class Role, auto Comp, class Standard>
void check_key() {
  INFO(std::string(Awkward::name), ", ", std::string(Role::name));
  static constexpr auto table = rows<Awkward, Role>;
  static constexpr auto proj = Role::template projection<typename decltype(table)::value_type>;
  const row_order before = [](int a, int b) {
    return Role::before(Standard{}, table.begin()[a], table.begin()[b]);
  };

  constexpr const auto& index = foldsort::index_v<table, Comp, proj>;
  expect_order(tags_in(index), before);
  auto copy = table;
  foldsort::stable_sort(copy, Comp, proj);
  expect_order(tags_in(copy), before);

  for (const auto& each : table) {
    const tags expected = rows_equal_to(each.tag, table.size(), before);
    const auto* const first = index.get_if(std::invoke(proj, each));
    CHECK((first != nullptr && first->tag == expected.front()));
    if constexpr (std::is_same_v<Role, as_whole_key>) {
      CHECK(tags_in(index.equal_range(each.key)) == expected);
    } else if constexpr (std::is_same_v<Role, in_a_pair>) {
      CHECK(tags_in(index.equal_range({each.key.first, each.key.second})) == expected);
    } else {
      CHECK(tags_in(index.equal_range({each.key, each.number})) == expected);
    }
  }
}

// A map of five of the values must miss the sixth.
template <class Awkward>
void check_miss() {
  INFO(std::string(Awkward::name));
  constexpr const auto& v = Awkward::values;
  static constexpr auto map = foldsort::make_map<typename Awkward::key, int>(
      {{v[1], 1}, {v[2], 2}, {v[3], 3}, {v[4], 4}, {v[5], 5}});
  CHECK(map.value_or(v[0], -1) == -1);
  CHECK(map.value_or(v[4], -1) == 4);
}

// Ours and the standard's mirror images differ: `greater` calls `<`, and `std::greater` calls `>`.
struct reversed_less {
  bool operator()(const auto& a, const auto& b) const { return b < a; }
};

template <class... Awkward>
void check_keys(list<Awkward...> /*all*/) {
  (check_key<Awkward, as_whole_key, foldsort::less, std::less<>>(), ...);
  (check_key<Awkward, as_whole_key, std::greater<>{}, std::greater<>>(), ...);
  (check_key<Awkward, in_a_pair, foldsort::less, std::less<>>(), ...);
  (check_key<Awkward, in_by, foldsort::greater, reversed_less>(), ...);
  (check_miss<Awkward>(), ...);
}

constexpr row<int> numbers[]{{-3, 0, 0}, {0, 0, 1}, {2, 0, 2}, {3, 0, 3}, {7, 0, 4}, {40, 0, 5}};
template <class Text>
constexpr row<Text> texts[]{
    {"apple", 0, 0}, {"apricot", 0, 1}, {"get", 0, 2}, {"getter", 0, 3}, {"put", 0, 4}};

template <class Plain>
tags rows_found(const auto& table, const auto& meaning) {
  std::multimap<Plain, int, std::less<>> map;
  for (const auto& each : table) map.emplace(each.key, each.tag);
  tags found;
  for (auto [at, last] = map.equal_range(meaning); at != last; ++at) found.push_back(at->second);
  return found;
}

template <class Awkward, const auto& Table, class Plain>
void check_probe() {
  INFO(std::string(Awkward::name));
  using Row = std::remove_cvref_t<decltype(Table[0])>;
  constexpr const auto& whole = foldsort::index_v<Table, foldsort::less, &Row::key>;
  constexpr const auto& parts =
      foldsort::index_v<Table, foldsort::less, foldsort::by(&Row::key, &Row::number)>;
  for (const auto& probe : Awkward::values) {
    const tags expected = rows_found<Plain>(Table, Awkward::meaning(probe));
    CHECK(tags_in(whole.equal_range(probe)) == expected);
    CHECK(whole.count(probe) == expected.size());
    CHECK(whole.contains(probe) == !expected.empty());
    CHECK(tags_in(parts.equal_range(probe)) == expected);
    CHECK(tags_in(parts.equal_range(std::pair(probe, 0))) == expected);
  }
}

template <class Awkward>
void check_probe_of_strings() {
  INFO(std::string(Awkward::name));
  const auto set = foldsort::make_set<std::string>({"apple", "apricot", "get", "getter", "put"});
  for (const auto& probe : Awkward::values)
    CHECK(set.count(probe) ==
          rows_found<std::string_view>(texts<const char*>, Awkward::meaning(probe)).size());
}

template <class Char, class Traits, class Allocator>
struct string_by_length : std::basic_string<Char, Traits, Allocator> {
  friend bool operator<(const string_by_length& a, const string_by_length& b) {
    return a.size() < b.size();
  }
};

} // namespace

TEST_CASE("awkward keys") { check_keys(keys); }

TEST_CASE("awkward probes") {
  []<class... Awkward>(list<Awkward...>) {
    (check_probe<Awkward, numbers, int>(), ...);
  }(number_probes);
  []<class... Awkward>(list<Awkward...>) {
    (check_probe<Awkward, texts<const char*>, std::string_view>(), ...);
    (check_probe<Awkward, texts<std::string_view>, std::string_view>(), ...);
    (check_probe_of_strings<Awkward>(), ...);
  }(text_probes);
}

TEST_CASE("a class derived from std::string keeps its own order") {
  using word = string_by_length<char, std::char_traits<char>, std::allocator<char>>;
  std::array<word, 3> words{{{"aaa"}, {"z"}, {"yy"}}};
  foldsort::stable_sort(words);
  CHECK(words[0] + words[1] + words[2] == "zyyaaa");
}

TEST_CASE("a class that converts to a null C string finds a null key") {
  struct name {
    constexpr operator const char*() const { return letters; }
    const char* letters;
  };
  static constexpr auto set = foldsort::make_set<const char*>({"a", nullptr, ""});
  CHECK(set.find(name{nullptr}) == set.begin());
  CHECK(set.find(name{""}) == set.begin() + 1);
}

} // namespace combinations::awkward
