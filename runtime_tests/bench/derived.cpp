// Time and stack of each derived sort at 10,000 and 100,000 random ints, one line for each form.
#include <foldsort/derive.hpp>

#include "static_tests/support/patterns.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <vector>

#include <pthread.h>

namespace {

constexpr std::size_t small = 10'000;
constexpr std::size_t large = 100'000;

template <std::size_t N>
foldsort::fixed_list<int, N> input;

// New keys each time, or the branch predictor would learn the small input by heart.
template <std::size_t N>
void refill() {
  static std::uint64_t drawn = 0;
  input<N>.clear();
  while (!input<N>.full()) input<N>.push_back(static_cast<int>(support::random_bits(drawn++)));
}

template <const auto& Form, std::size_t N>
[[gnu::noinline]] void* sort_input(void* /*unused*/) {
  auto result = Form(input<N>);
  benchmark::DoNotOptimize(&result);
  benchmark::ClobberMemory();
  return nullptr;
}

// The mean over `large` elements in all, so that a round is as long at either size.
template <const auto& Form, std::size_t N>
double milliseconds() {
  constexpr std::size_t runs = large / N;
  std::clock_t ticks = 0;
  for (std::size_t run = 0; run != runs; ++run) {
    refill<N>();
    const std::clock_t start = std::clock();
    sort_input<Form, N>(nullptr);
    ticks += std::clock() - start;
  }
  return 1000.0 * static_cast<double>(ticks) / CLOCKS_PER_SEC / runs;
}

std::size_t stack_bytes(void* (*task)(void*)) {
  constexpr unsigned char paint = 0xA5;
  std::vector<unsigned char> stack(std::size_t{8} << 20U, paint);
  pthread_attr_t attributes;
  pthread_t thread{};
  if (pthread_attr_init(&attributes) != 0 ||
      pthread_attr_setstack(&attributes, stack.data(), stack.size()) != 0 ||
      pthread_create(&thread, &attributes, task, nullptr) != 0 ||
      pthread_join(thread, nullptr) != 0)
    std::abort();
  pthread_attr_destroy(&attributes);
  const auto deepest =
      std::ranges::find_if(stack, [](unsigned char byte) { return byte != paint; });
  return static_cast<std::size_t>(stack.end() - deepest);
}

template <const auto& Form>
void measure(const char* sort, const char* form) {
  double small_time = 1e9;
  double large_time = 1e9;
  for (int round = 0; round != 40; ++round) {
    small_time = std::min(small_time, milliseconds<Form, small>());
    large_time = std::min(large_time, milliseconds<Form, large>());
  }
  std::printf("%s::%s %f %f %zu %zu\n", sort, form, small_time, large_time,
              stack_bytes(sort_input<Form, small>), stack_bytes(sort_input<Form, large>));
  std::fflush(stdout);
}

template <class Sort>
void measure_forms(const char* sort) {
  measure<Sort::build>(sort, "build");
  measure<Sort::unfold>(sort, "unfold");
  measure<Sort::by_insertion>(sort, "by_insertion");
  measure<Sort::by_hylo>(sort, "by_hylo");
  measure<Sort::deforested>(sort, "deforested");
}

} // namespace

int main() {
  measure_forms<foldsort::derive::merge_sort>("merge_sort");
  measure_forms<foldsort::derive::stable_merge_sort>("stable_merge_sort");
  measure_forms<foldsort::derive::heap_sort>("heap_sort");
  measure_forms<foldsort::derive::quick_sort>("quick_sort");
}
