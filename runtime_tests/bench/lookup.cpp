// Random lookups in a sorted_map, beside std::lower_bound on the same rows and beside std::map.
#include "static_tests/support/entities.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace {

// Too many for the branch predictor to learn.
constexpr std::size_t probe_count = 1U << 16U;

template <std::size_t N, class MakeKey>
constexpr auto numbered(MakeKey make_key) {
  std::array<std::pair<decltype(make_key(0)), int>, N> rows{};
  for (std::size_t i = 0; i != N; ++i) rows[i] = {make_key(i), static_cast<int>(i)};
  return foldsort::make_map(rows);
}

constexpr int int_key(std::size_t i) { return static_cast<int>(support::random_bits(i)); }
constexpr std::string_view name_key(std::size_t i) { return support::scattered_name(i); }

// Names that agree in their first bytes, as paths and qualified identifiers do.
std::string_view path_key(std::size_t i) {
  static std::map<std::size_t, std::string> paths;
  return paths.try_emplace(i, "/api/entities/" + std::string(name_key(i))).first->second;
}

template <class Key, class Lookup>
void add(const std::string& name, const std::vector<Key>& probes, Lookup lookup) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    while (state.KeepRunningBatch(probe_count))
      for (const Key& probe : probes) benchmark::DoNotOptimize(lookup(probe));
  });
}

// Half of the probes are keys of the table, and half are not.
template <std::size_t N, auto MakeKey>
void add_table(const std::string& name) {
  using Key = decltype(MakeKey(0));
  static const auto ours = numbered<N>(MakeKey);
  static const std::map<Key, int> tree(ours.begin(), ours.end());
  std::vector<Key> probes(probe_count);
  for (std::size_t i = 0; i != probe_count; ++i)
    probes[i] = MakeKey(support::random_bits(i, 1) % (2 * N));

  const std::string label = std::to_string(N) + ' ' + name;
  add(label + "/sorted_map", probes, [](Key key) { return ours.value_or(key, -1); });
  add(label + "/std::lower_bound", probes, [](Key key) {
    const auto* row = std::lower_bound(ours.begin(), ours.end(), key,
                                       [](const auto& a, Key b) { return a.first < b; });
    return row != ours.end() && row->first == key ? row->second : -1;
  });
  add(label + "/std::map", probes, [](Key key) {
    const auto row = tree.find(key);
    return row != tree.end() ? row->second : -1;
  });
}

} // namespace

int main(int argc, char** argv) {
  add_table<100, int_key>("ints");
  add_table<1000, int_key>("ints");
  add_table<10'000, int_key>("ints");
  add_table<100, name_key>("entity names");
  add_table<1000, name_key>("entity names");
  add_table<1000, path_key>("paths with one prefix");
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
