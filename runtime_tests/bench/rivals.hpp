// Times a call of foldsort beside its rival: what a user would write instead.
#pragma once

#include "static_tests/support/patterns.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

namespace bench {

inline std::uint32_t random_number() {
  static std::size_t drawn = 0;
  return static_cast<std::uint32_t>(support::random_bits(drawn++));
}

inline std::string counted(std::size_t count, const std::string& things) {
  return std::to_string(count) + " " + things;
}

// In a function of its own, so that neither side gains from what the loop round it reveals.
template <class Action, class Input>
[[gnu::noinline, gnu::aligned(64)]] void run_once(const Action& action, Input& input) {
  if constexpr (std::is_void_v<decltype(action(input))>) {
    action(input);
  } else {
    const auto result = action(input);
    benchmark::DoNotOptimize(result);
  }
  benchmark::ClobberMemory();
}

enum class inputs { reused, restored };

// Each pass calls `action` on every one of the inputs.
template <inputs Kind, class Input, class Action>
void add_side(const std::string& name, std::shared_ptr<const std::vector<Input>> given,
              Action action) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    std::vector<Input> all = *given;
    while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(all.size()))) {
      if constexpr (Kind == inputs::restored) {
        state.PauseTiming();
        all = *given;
        state.ResumeTiming();
      }
      for (Input& input : all) bench::run_once(action, input);
    }
  });
}

// `name` is "call | input | rival". Calls that change their input need it `restored`.
template <inputs Kind = inputs::reused, class Input>
void compare(const std::string& name, const std::vector<Input>& all, auto ours, auto theirs) {
  const auto shared = std::make_shared<const std::vector<Input>>(all);
  bench::add_side<Kind>(name + "/foldsort", shared, ours);
  bench::add_side<Kind>(name + "/rival", shared, theirs);
}

template <class Make>
auto several(std::size_t count, Make make) {
  std::vector<decltype(make())> all;
  all.reserve(count);
  for (std::size_t i = 0; i != count; ++i) all.push_back(make());
  return all;
}

// So many inputs of `length` elements that the branch predictor cannot learn them.
constexpr std::size_t inputs_of(std::size_t length) {
  return std::max<std::size_t>(1, 50'000 / length);
}

template <class Make>
auto vectors(std::size_t length, Make make) {
  return bench::several(inputs_of(length), [&] { return bench::several(length, make); });
}

// Called by each program's `main`, once it has added its cases.
inline int run(int count, char** arguments) {
  benchmark::Initialize(&count, arguments);
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}

} // namespace bench
