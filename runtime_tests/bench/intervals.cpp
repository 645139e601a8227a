// `interval_index_v` beside `std::upper_bound` on a sorted copy of the rows, on random points.
#include <foldsort/table/interval_index.hpp>

#include "runtime_tests/bench/intervals.hpp"
#include "runtime_tests/bench/timing.hpp"
#include "static_tests/support/patterns.hpp"

#include <benchmark/benchmark.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

namespace {

template <std::size_t N>
void add() {
  std::vector<std::uint32_t> points;
  for (std::size_t i = 0; i != bench::probe_count; ++i) {
    points.push_back(static_cast<std::uint32_t>(support::random_bits(i) % (N * bench::pitch)));
    if (bench::by_index<N, false>(points.back()) != bench::by_hand<N>(points.back())) std::abort();
  }
  const std::string name = std::to_string(N) + " intervals/";
  bench::add(name + "rows in order", points, bench::by_index<N, true>);
  bench::add(name + "rows shuffled", points, bench::by_index<N, false>);
  bench::add(name + "by hand", points, bench::by_hand<N>);
}

} // namespace

int main(int count, char** arguments) {
  add<2048>();
  add<8192>();
  benchmark::Initialize(&count, arguments);
  benchmark::RunSpecifiedBenchmarks();
}
