// Random lookups in our tables, beside their peers. A benchmark is named keys/hits/contender.
// lookup_keys.py writes lookup_keys.hpp, which has the keys, and gperf's function or a switch.
#include "lookup_keys.hpp"
#include "runtime_tests/bench/source_text.hpp"
#include "runtime_tests/bench/timing.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cctype>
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

// Work that only a hit does, so that the caller must branch on the result.
int act_on(int value) {
  benchmark::DoNotOptimize(value);
  return value;
}

template <const auto& Rows>
constexpr auto keys_of = [] {
  std::array<decltype(Rows[0].first), std::size(Rows)> keys{};
  for (std::size_t i = 0; i != keys.size(); ++i) keys[i] = Rows[i].first;
  return keys;
}();

template <const auto& Rows, auto Comp, class Key, class Generated>
void add_contenders(const std::string& label, const std::vector<Key>& probes, Generated generated) {
  using Row = std::remove_cvref_t<decltype(Rows[0])>;
  constexpr bool is_text = std::is_same_v<Key, string_view>;
  static constexpr auto map = foldsort::make_map(Rows, Comp);
  static const std::unordered_map<Key, int> hashed(map.begin(), map.end());
  static foldsort::map_view view = map;
  benchmark::DoNotOptimize(view);

  add(label + "sorted_map", probes, [](Key key) { return map.value_or(key, -1); });
  add(label + "packed_map_v", probes,
      [](Key key) { return foldsort::packed_map_v<Rows, Comp>.value_or(key, -1); });
  add(label + "index_v", probes,
      [](Key key) { return int{foldsort::index_v<Rows, Comp, &Row::first>.contains(key)}; });
  add(label + "map_view", probes, [](Key key) { return view.value_or(key, -1); });
  if constexpr (is_text) {
    add(label + "sorted_set", probes,
        [](Key key) { return int{foldsort::sorted_set_v<keys_of<Rows>, Comp>.contains(key)}; });
    add(label + "sorted_map, branching", probes, [](Key key) {
      const int* value = map.get_if(key);
      return value != nullptr ? act_on(*value) : -1;
    });
    add(label + "gperf, branching", probes, [](Key key) {
      const int value = Generated{}(key);
      return value != -1 ? act_on(value) : -1;
    });
  } else {
    add(label + "array", probes, by_array<Rows, Key>);
  }
  if constexpr (!std::is_null_pointer_v<Generated>)
    add(label + (is_text ? "gperf" : "switch"), probes, generated);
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

template <const auto& Rows, auto Comp = foldsort::less, class Generated = std::nullptr_t>
void add_table(const std::string& keys, Generated generated = nullptr) {
  for (const auto& [hits, misses_in_two] :
       {std::pair{"/all/", 0U}, {"/half/", 1U}, {"/none/", 2U}}) {
    std::vector<decltype(Rows[0].first)> probes(probe_count);
    for (std::size_t i = 0; i != probe_count; ++i)
      probes[i] = probe_for(Rows[random_bits(i, 1) % std::size(Rows)].first, i,
                            random_bits(i, 2) % 2 < misses_in_two);
    add_contenders<Rows, Comp>(keys + hits, probes, generated);
  }
}

template <class Gperf>
constexpr auto by_gperf = [](string_view key) {
  const auto* row = Gperf::in_word_set(key.data(), key.size());
  return row != nullptr ? row->number : -1;
};

std::vector<string_view> identifiers_in(string_view source) {
  const auto is_part = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_';
  };
  std::vector<string_view> all;
  for (const auto* first = source.begin(); first != source.end();) {
    const auto* const last = std::find_if_not(first, source.end(), is_part);
    if (first != last) all.emplace_back(first, last);
    first = std::find_if(last, source.end(), is_part);
  }
  return all;
}

} // namespace

int main(int argc, char** argv) {
  add_table<words4::rows>("4 words", by_gperf<words4::Perfect_Hash>);
  add_table<words9::rows>("9 words", by_gperf<words9::Perfect_Hash>);
  add_table<words12::rows>("12 words", by_gperf<words12::Perfect_Hash>);
  add_table<words32::rows>("32 words", by_gperf<words32::Perfect_Hash>);
  add_table<words70::rows>("70 words", by_gperf<words70::Perfect_Hash>);
  add_table<words92::rows>("92 words", by_gperf<words92::Perfect_Hash>);
  add_table<extensions::rows>("120 words", by_gperf<extensions::Perfect_Hash>);
  add_table<words500::rows>("500 words", by_gperf<words500::Perfect_Hash>);
  add_table<entities::rows>("2,231 entities", by_gperf<entities::Perfect_Hash>);
  add_table<names::rows>("3,000 Unicode names", by_gperf<names::Perfect_Hash>);
  add_table<headers::rows, foldsort::case_insensitive_less>("HTTP headers, in any case",
                                                            by_gperf<headers::Perfect_Hash>);
  const std::string source = bench::megabyte_of_source();
  add_contenders<words92::rows, foldsort::less>("source/some/", identifiers_in(source),
                                                by_gperf<words92::Perfect_Hash>);
  add_table<codes256::rows>("256 enumerators", codes256::by_switch);
  add_table<ints60::rows>("60 ints", ints60::by_switch);
  add_table<ints10000::rows>("10,000 ints");
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
