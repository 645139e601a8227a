// Random lookups in our tables, beside their peers. A benchmark is named keys/hits/contender.
// lookup_keys.py writes lookup_keys.hpp, which has the keys, and gperf's function or a switch.
#include "lookup_keys.hpp"
#include "runtime_tests/bench/timing.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace {

using bench::add, bench::probe_count;
using std::string_view;
using support::random_bits;

// A near miss has one letter changed.
string_view probe_for(string_view key, std::size_t i, bool misses) {
  static std::deque<std::string> texts;
  std::string& text = texts.emplace_back(key);
  if (misses) {
    char& letter = text[random_bits(i, 3) % text.size()];
    const auto other = static_cast<char>('a' + random_bits(i, 4) % 26);
    letter = (letter | 0x20) == other ? '#' : other;
  }
  return text;
}
int probe_for(int key, std::size_t /*i*/, bool misses) {
  return key ^ int { misses };
}

code probe_for(code key, std::size_t /*i*/, bool misses) {
  return misses ? code{static_cast<int>(key) + 256} : key;
}

// The bare array has a row for each value of an enum. For sparse keys it is only a yardstick.
template <const auto& Rows, class Key>
int by_array(Key key) {
  static constexpr auto values = [] {
    std::array<int, 256> all{};
    for (const auto& [own, value] : Rows) all[static_cast<std::size_t>(own) % 256] = value;
    return all;
  }();
  const auto place = static_cast<std::size_t>(key);
  if constexpr (std::is_enum_v<Key>) return place < std::size(Rows) ? values[place] : -1;
  return values[place % 256];
}

template <const auto& Rows, auto Comp = foldsort::less, class Generated = std::nullptr_t>
void add_table(const std::string& keys, Generated generated = nullptr) {
  using Row = std::remove_cvref_t<decltype(Rows[0])>;
  using Key = typename Row::first_type;
  constexpr bool is_text = std::is_same_v<Key, string_view>;
  static constexpr auto map = foldsort::make_map(Rows, Comp);
  static const std::unordered_map<Key, int> hashed(map.begin(), map.end());
  static foldsort::map_view view = map;
  benchmark::DoNotOptimize(view);

  for (const auto& [hits, misses_in_two] :
       {std::pair{"/all/", 0U}, {"/half/", 1U}, {"/none/", 2U}}) {
    std::vector<Key> probes(probe_count);
    for (std::size_t i = 0; i != probe_count; ++i)
      probes[i] = probe_for(Rows[random_bits(i, 1) % std::size(Rows)].first, i,
                            random_bits(i, 2) % 2 < misses_in_two);

    const std::string label = keys + hits;
    add(label + "sorted_map", probes, [](Key key) { return map.value_or(key, -1); });
    add(label + "packed_map_v", probes,
        [](Key key) { return foldsort::packed_map_v<Rows, Comp>.value_or(key, -1); });
    add(label + "index_v", probes, [](Key key) {
      const Row* row = foldsort::index_v<Rows, Comp, &Row::first>.get_if(key);
      return row != nullptr ? row->second : -1;
    });
    add(label + "map_view", probes, [](Key key) { return view.value_or(key, -1); });
    if constexpr (!std::is_null_pointer_v<Generated>)
      add(label + (is_text ? "gperf" : "switch"), probes, generated);
    if constexpr (!is_text) add(label + "array", probes, by_array<Rows, Key>);
    if constexpr (std::is_same_v<const decltype(Comp), decltype(foldsort::less)>) {
      add(label + "std::unordered_map", probes, [](Key key) {
        const auto row = hashed.find(key);
        return row != hashed.end() ? row->second : -1;
      });
    }
    add(label + "std::lower_bound", probes, [](Key key) {
      const auto* row = std::lower_bound(map.begin(), map.end(), key,
                                         [](const auto& a, Key b) { return Comp(a.first, b); });
      return row != map.end() && !Comp(key, row->first) ? row->second : -1;
    });
  }
}

template <class Gperf>
constexpr auto by_gperf = [](string_view key) {
  const auto* row = Gperf::in_word_set(key.data(), key.size());
  return row != nullptr ? row->number : -1;
};

} // namespace

int main(int argc, char** argv) {
  add_table<words4::rows>("4 words", by_gperf<words4::Perfect_Hash>);
  add_table<words9::rows>("9 words", by_gperf<words9::Perfect_Hash>);
  add_table<words32::rows>("32 words", by_gperf<words32::Perfect_Hash>);
  add_table<words92::rows>("92 words", by_gperf<words92::Perfect_Hash>);
  add_table<extensions::rows>("120 extensions", by_gperf<extensions::Perfect_Hash>);
  add_table<entities::rows>("2,231 entities", by_gperf<entities::Perfect_Hash>);
  add_table<names::rows>("3,000 Unicode names", by_gperf<names::Perfect_Hash>);
  add_table<headers::rows, foldsort::case_insensitive_less>("HTTP headers, in any case",
                                                            by_gperf<headers::Perfect_Hash>);
  add_table<codes16::rows>("16 enumerators", codes16::by_switch);
  add_table<codes256::rows>("256 enumerators", codes256::by_switch);
  add_table<ints60::rows>("60 ints", ints60::by_switch);
  add_table<ints1000::rows>("1,000 ints", ints1000::by_switch);
  add_table<ints10000::rows>("10,000 ints");
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
