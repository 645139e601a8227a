// The in-place sorts beside their peers. A benchmark is named element/pattern/length/sorter, and
// reports the CPU time per element as `ns`.

// Clang 19 reports the peers' own use of std::get_temporary_buffer.
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include "static_tests/support/patterns.hpp"

#include <benchmark/benchmark.h>
#include <boost/sort/pdqsort/pdqsort.hpp>
#include <boost/sort/spinsort/spinsort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <ctime>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace {

using support::pattern;

template <std::size_t Bytes>
struct row {
  std::uint32_t key;
  std::array<std::uint32_t, Bytes / 4 - 1> payload;
};

struct few_keyed_row {
  std::uint32_t key, payload;
};

struct two_keyed_row {
  std::uint32_t major_key, minor_key, payload;
};

constexpr auto by_key = [](const auto& a, const auto& b) { return a.key < b.key; };

template <class T>
concept has_key = requires(T element) { element.key; };

template <class T>
T element_from(std::uint64_t key) {
  if constexpr (std::is_same_v<T, std::string>) {
    const std::string digits = std::to_string(key % 1'000'000'000'000);
    return std::string(12 - digits.size(), '0') + digits;
  } else if constexpr (std::is_same_v<T, few_keyed_row>) {
    return {static_cast<std::uint32_t>(key % 8), 0};
  } else if constexpr (std::is_same_v<T, two_keyed_row>) {
    return {static_cast<std::uint32_t>(key % 100), static_cast<std::uint32_t>(key >> 32U), 0};
  } else if constexpr (has_key<T>) {
    return {static_cast<std::uint32_t>(key), {}};
  } else {
    return static_cast<T>(key);
  }
}

// Calls `sort(arguments...)`, with the lambda comparator for rows and the default for the rest.
template <class T, class Sort, class... Arguments>
void call(Sort sort, Arguments&&... arguments) {
  if constexpr (has_key<T>) {
    sort(arguments..., by_key);
  } else {
    sort(arguments...);
  }
}

template <class T>
std::vector<T> workbench;

// Many different inputs end to end, so that the branch predictor cannot learn them. The benchmarks
// of one case follow each other, and share these.
template <class T>
const std::vector<T>& inputs(pattern shape, std::size_t length) {
  static std::vector<T> all;
  static std::pair<pattern, std::size_t> made;
  if (made != std::pair{shape, length}) {
    made = {shape, length};
    all.clear();
    for (std::uint64_t seed = 1; all.size() < 200'000; ++seed)
      for (std::size_t i = 0; i != length; ++i)
        all.push_back(element_from<T>(support::key_at(shape, i, length, seed << 32U)));
    // The caches take a few copies to settle, which would count against whoever went first.
    for (int copy = 0; copy != 4; ++copy) workbench<T> = all, benchmark::ClobberMemory();
  }
  return all;
}

double cpu_nanoseconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e9 + static_cast<double>(now.tv_nsec);
}

template <class T, std::size_t Extent, class Sort>
void measure(benchmark::State& state, pattern shape, std::size_t length, Sort sort) {
  const std::vector<T>& originals = inputs<T>(shape, length);
  std::vector<T>& work = workbench<T>;
  double spent = 0;
  for ([[maybe_unused]] auto _ : state) {
    work = originals;
    const double start = cpu_nanoseconds();
    for (std::size_t at = 0; at != work.size(); at += length)
      sort(std::span<T, Extent>(work.data() + at, length));
    benchmark::DoNotOptimize(work.data());
    benchmark::ClobberMemory();
    spent += cpu_nanoseconds() - start;
  }
  state.counters["ns"] = {spent / static_cast<double>(work.size()),
                          benchmark::Counter::kAvgIterations};
}

// Registers the sorters of one case.
template <class T, std::size_t Extent = std::dynamic_extent>
struct contest {
  std::string element;
  pattern shape;
  std::size_t length;

  template <class Sort>
  void add(const std::string& sorter, Sort sort) const {
    const std::string name =
        element + "/" + support::name_of(shape) + "/" + std::to_string(length) + "/" + sorter;
    benchmark::RegisterBenchmark(name.c_str(), measure<T, Extent, Sort>, shape, length, sort);
  }

  void add_unstable() const {
    add("sort", [](auto all) { call<T>(foldsort::sort, all); });
    add("std::sort", [](auto all) {
      call<T>([](auto... args) { std::sort(args...); }, all.begin(), all.end());
    });
  }

  void add_stable() const {
    add("stable_sort", [](auto all) { call<T>(foldsort::stable_sort, all); });
    add("std::stable_sort", [](auto all) {
      call<T>([](auto... args) { std::stable_sort(args...); }, all.begin(), all.end());
    });
  }
};

template <class T>
void add_every_pattern(const std::string& element) {
  for (const std::size_t length : {100U, 10'000U, 1'000'000U}) {
    for (const pattern shape : support::all_patterns) {
      if (shape == pattern::equal) continue;
      const contest<T> peers{element, shape, length};
      peers.add_unstable();
      peers.add_stable();
    }
  }
}

void add_headlines() {
  const contest<std::uint64_t> words{"uint64_t", pattern::random, 10'000};
  words.add_unstable();
  words.add("pdqsort_branchless",
            [](auto all) { boost::sort::pdqsort_branchless(all.begin(), all.end()); });
  words.add("nth_element", [](auto all) { foldsort::nth_element(all, all.begin() + 5'000); });
  words.add("std::nth_element",
            [](auto all) { std::nth_element(all.begin(), all.begin() + 5'000, all.end()); });

  for (const std::size_t length : {10'000U, 1'000'000U}) {
    const contest<row<8>> rows{"8-byte row", pattern::random, length};
    rows.add_unstable();
    rows.add_stable();
    rows.add("spinsort", [](auto all) { boost::sort::spinsort(all.begin(), all.end(), by_key); });
    rows.add("stable_sort_with", [scratch = std::vector<row<8>>(length / 2)](auto all) mutable {
      foldsort::stable_sort_with(all, scratch, by_key);
    });
  }

  const contest<few_keyed_row> few{"8 keys", pattern::random, 10'000};
  few.add_stable();

  const contest<two_keyed_row> two{"2 keys", pattern::random, 10'000};
  two.add("sort", [](auto all) {
    foldsort::sort(all, {}, foldsort::by(&two_keyed_row::major_key, &two_keyed_row::minor_key));
  });
  two.add("by hand", [](auto all) {
    const auto packed = [](const two_keyed_row& r) {
      return std::uint64_t{r.major_key} << 32U | r.minor_key;
    };
    foldsort::sort(all, [=](const auto& a, const auto& b) { return packed(a) < packed(b); });
  });

  contest<int, 8>{"int array", pattern::random, 8}.add_unstable();
  contest<int, 16>{"int array", pattern::random, 16}.add_unstable();
}

} // namespace

int main(int argc, char** argv) {
  add_headlines();
  add_every_pattern<int>("int");
  add_every_pattern<double>("double");
  add_every_pattern<row<16>>("16-byte row");
  add_every_pattern<std::string>("string");
  add_every_pattern<row<256>>("256-byte row");
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
