// Building and searching tables, beside a sorted array and the standard bisections.
#include "runtime_tests/bench/rivals.hpp"
#include "static_tests/support/entities.hpp"

#include <foldsort/sort/sorted.hpp>
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace {

using bench::counted;

// Distinct keys, out of order. A table of N rows has the first N, and the probes are the first 2N.
template <class Key>
constexpr Key key_number(std::size_t i) {
  if constexpr (std::is_same_v<Key, int>) {
    return static_cast<int>(i * 7919 % 100'003);
  } else {
    return support::scattered_name(i);
  }
}

template <class Key, std::size_t N>
constexpr auto rows = [] {
  std::array<std::pair<Key, int>, N> all{};
  for (std::size_t i = 0; i != N; ++i) all[i] = {key_number<Key>(i), static_cast<int>(i)};
  return all;
}();

template <class Key>
std::vector<Key> probes_among(std::size_t count) {
  return bench::several(8000, [=] { return key_number<Key>(bench::random_number() % count); });
}

template <class Key, std::size_t N>
struct sorted_array {
  static constexpr auto key = &std::pair<Key, int>::first;
  static constexpr auto all = foldsort::sorted(rows<Key, N>, {}, key);

  static auto lower_bound(Key probe) { return std::ranges::lower_bound(all, probe, {}, key); }
  static auto upper_bound(Key probe) { return std::ranges::upper_bound(all, probe, {}, key); }
  static auto find(Key probe) {
    const auto place = lower_bound(probe);
    return place != all.end() && place->first == probe ? place : all.end();
  }
  static auto longest_prefix(Key text) {
    for (; !text.empty(); text.remove_suffix(1))
      if (const auto place = find(text); place != all.end()) return place;
    return all.end();
  }
  static auto equal_prefix_range(Key text) {
    const auto start = [&](const auto& row) { return row.first.substr(0, text.size()); };
    return std::ranges::equal_range(all, text, {}, start);
  }
};

template <class Key, std::size_t N, const auto& Table>
void add_lookups(const std::string& table, const std::string& keys) {
  using rival = sorted_array<Key, N>;
  const std::vector<Key> hits = probes_among<Key>(N), mixed = probes_among<Key>(2 * N);
  const auto add = [&](const std::string& call, const auto& probes, auto ours, auto theirs) {
    bench::compare(table + ": `" + call + "` | " + counted(N, keys) + " | Bisection of an array",
                   probes, ours, theirs);
  };
  const auto is_found = [](Key key) { return rival::find(key) != rival::all.end(); };
  add("find", mixed, [](Key key) { return Table.find(key); }, rival::find);
  add("contains", mixed, [](Key key) { return Table.contains(key); }, is_found);
  add("count", mixed, [](Key key) { return Table.count(key); }, is_found);
  add(
      "at", hits, [](Key key) { return Table.at(key); },
      [](Key key) { return rival::find(key)->second; });
  add("lower_bound", mixed, [](Key key) { return Table.lower_bound(key); }, rival::lower_bound);
  add("upper_bound", mixed, [](Key key) { return Table.upper_bound(key); }, rival::upper_bound);
  add(
      "equal_range", mixed, [](Key key) { return Table.equal_range(key); },
      [](Key key) { return std::ranges::equal_range(rival::all, key, {}, rival::key); });
  if constexpr (requires { Table.get_if(hits[0]); })
    add("get_if", mixed, [](Key key) { return Table.get_if(key); }, rival::find);
  if constexpr (requires { Table.value_or(hits[0], 0); })
    add(
        "value_or", mixed, [](Key key) { return Table.value_or(key, 0); },
        [](Key key) {
          const auto place = rival::find(key);
          return place != rival::all.end() ? place->second : 0;
        });
  if constexpr (!std::is_same_v<Key, int>) {
    add(
        "longest_prefix", mixed, [](Key text) { return Table.longest_prefix(text); },
        rival::longest_prefix);
    add(
        "equal_prefix_range", mixed, [](Key text) { return Table.equal_prefix_range(text); },
        rival::equal_prefix_range);
  }
}

template <class Key, std::size_t N>
void add_building(const std::string& keys) {
  using table = std::array<std::pair<Key, int>, N>;
  const auto inputs = bench::several(bench::inputs_of(4 * N), [] {
    table all = rows<Key, N>;
    for (std::size_t i = 1; i != N; ++i) std::swap(all[i], all[bench::random_number() % (i + 1)]);
    return all;
  });
  const auto sort_and_check = [](auto all, auto key) {
    std::ranges::sort(all, {}, key);
    benchmark::DoNotOptimize(std::ranges::adjacent_find(all, {}, key));
    return all;
  };
  const auto keys_of = [](const table& all) {
    std::array<Key, N> result{};
    std::ranges::transform(all, result.begin(), sorted_array<Key, N>::key);
    return result;
  };
  const std::string rest =
      " at run time | " + counted(N, keys) + " | `std::sort` and `adjacent_find`";
  bench::compare(
      "`make_map`" + rest, inputs, [](const table& all) { return foldsort::make_map(all); },
      [=](const table& all) { return sort_and_check(all, sorted_array<Key, N>::key); });
  bench::compare(
      "`make_set`" + rest, inputs,
      [=](const table& all) { return foldsort::make_set(keys_of(all)); },
      [=](const table& all) { return sort_and_check(keys_of(all), std::identity{}); });
}

template <class Key, std::size_t N>
void add_tables(const std::string& keys) {
  static constexpr auto map = foldsort::make_map(rows<Key, N>);
  static constexpr foldsort::map_view<Key, int> view = map;
  add_lookups<Key, N, map>("`sorted_map`", keys);
  add_lookups<Key, N, view>("`map_view`", keys);
  add_lookups<Key, N, foldsort::packed_map_v<rows<Key, N>>>("`packed_map_v`", keys);
  add_lookups<Key, N, foldsort::index_v<rows<Key, N>, foldsort::less, sorted_array<Key, N>::key>>(
      "`index_v`", keys);
  add_building<Key, N>(keys);
}

// Intervals of 6 that start at the multiples of 10.
template <std::size_t N>
constexpr auto intervals = [] {
  std::array<std::pair<int, int>, N> all{};
  for (int first = 0; auto& interval : all) {
    interval = {first, first + 5};
    first += 10;
  }
  return all;
}();

template <std::size_t N>
void add_intervals() {
  using interval = std::pair<int, int>;
  bench::compare(
      "`interval_index_v`: `get_if` | " + counted(N, "intervals | Bisection of an array"),
      bench::several(8000, [] { return static_cast<int>(bench::random_number() % (10 * N)); }),
      [](int point) {
        return foldsort::interval_index_v<intervals<N>, &interval::first, &interval::second>.get_if(
            point);
      },
      [](int point) {
        const auto place = std::ranges::lower_bound(intervals<N>, point, {}, &interval::second);
        return place != intervals<N>.end() && place->first <= point ? &*place : nullptr;
      });
}

} // namespace

int main(int count, char** arguments) {
  add_tables<int, 8>("`int`s");
  add_tables<int, 1000>("`int`s");
  add_tables<std::string_view, 8>("words");
  add_tables<std::string_view, 1000>("words");
  add_intervals<8>();
  add_intervals<1000>();
  return bench::run(count, arguments);
}
