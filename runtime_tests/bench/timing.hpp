// Times one lookup function on a list of probes.
#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>
#include <string>
#include <type_traits>
#include <vector>

namespace bench {

// Too many for the branch predictor to learn.
inline constexpr std::size_t probe_count = 1U << 16U;

// Each lookup is a call that the optimiser cannot see into, as one in another file would be.
template <class Key>
void add(const std::string& name, const std::vector<Key>& probes,
         std::type_identity_t<int (*)(Key)> lookup) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) mutable {
    benchmark::DoNotOptimize(lookup);
    const auto call = lookup;
    while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(probes.size())))
      for (const Key probe : probes) benchmark::DoNotOptimize(call(probe));
  });
}

} // namespace bench
