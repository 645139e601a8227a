// Random lookups in our tables, beside their peers. A benchmark is named keys/probes/contender.
// lookup.py writes lookup_keys.hpp, which has the key sets and gperf's functions for them.
#include "lookup_keys.hpp"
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

using std::string_view;
using support::random_bits;

// Too many for the branch predictor to learn.
constexpr std::size_t probe_count = 1U << 16U;

template <class Key, class Lookup>
void add(const std::string& name, const std::vector<Key>& probes, Lookup lookup) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    while (state.KeepRunningBatch(probe_count))
      for (const Key& probe : probes) benchmark::DoNotOptimize(lookup(probe));
  });
}

// A near miss has one letter changed.
string_view probe_for(string_view key, std::size_t i, bool misses) {
  static std::deque<std::string> texts;
  std::string& text = texts.emplace_back(key);
  if (misses)
    text[random_bits(i, 3) % text.size()] = static_cast<char>('a' + random_bits(i, 4) % 26);
  return text;
}
int probe_for(int key, std::size_t /*i*/, bool misses) {
  return key ^ int { misses };
}

template <const auto& Rows, auto Comp = foldsort::less, class Gperf = std::nullptr_t>
void add_table(const std::string& keys, Gperf gperf = nullptr) {
  using Row = std::remove_cvref_t<decltype(Rows[0])>;
  using Key = typename Row::first_type;
  static constexpr auto map = foldsort::make_map(Rows, Comp);
  static const std::unordered_map<Key, int> hashed(map.begin(), map.end());

  for (const bool some_miss : {false, true}) {
    std::vector<Key> probes(probe_count);
    for (std::size_t i = 0; i != probe_count; ++i)
      probes[i] = probe_for(Rows[random_bits(i, 1) % std::size(Rows)].first, i,
                            some_miss && random_bits(i, 2) % 2 == 0);

    const std::string label = keys + (some_miss ? "/half/" : "/all/");
    add(label + "sorted_map", probes, [](Key key) { return map.value_or(key, -1); });
    add(label + "packed_map_v", probes,
        [](Key key) { return foldsort::packed_map_v<Rows, Comp>.value_or(key, -1); });
    add(label + "index_v", probes, [](Key key) {
      const Row* row = foldsort::index_v<Rows, Comp, &Row::first>.get_if(key);
      return row != nullptr ? row->second : -1;
    });
    if constexpr (!std::is_null_pointer_v<Gperf>) add(label + "gperf", probes, gperf);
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

constexpr auto ints = [] {
  std::array<std::pair<int, int>, 1000> rows{};
  for (std::size_t i = 0; i != rows.size(); ++i)
    rows[i] = {static_cast<int>(random_bits(i)), static_cast<int>(i)};
  return rows;
}();

} // namespace

int main(int argc, char** argv) {
  add_table<keywords::rows>("C++ keywords", by_gperf<keywords::Perfect_Hash>);
  add_table<entities::rows>("2,231 entities", by_gperf<entities::Perfect_Hash>);
  add_table<names::rows>("3,000 Unicode names", by_gperf<names::Perfect_Hash>);
  add_table<headers::rows, foldsort::case_insensitive_less>("HTTP headers, in any case",
                                                            by_gperf<headers::Perfect_Hash>);
  add_table<ints>("1,000 ints");
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
