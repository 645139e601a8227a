// A bare-metal image that finds medians of SAMPLES integers, beside std::nth_element and the
// hand-written loop, and prints the mean number of instructions of each. It fails if ours is wrong,
// or if it takes more than MOST_PERCENT of the standard's instructions.
#include "runtime_tests/firmware/board.hpp"
#include "runtime_tests/firmware/hand_written.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort/nth_element.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#ifndef SAMPLES
#define SAMPLES 9
#endif

using samples = std::array<std::int32_t, SAMPLES>;
constexpr std::size_t middle = SAMPLES / 2;

// Each can be linked by itself, to find its flash.
extern "C" {
[[gnu::noinline]] void median(samples& all) { foldsort::nth_element(all, all.begin() + middle); }
[[gnu::noinline]] void std_median(samples& all) {
  std::nth_element(all.begin(), all.begin() + middle, all.end());
}
[[gnu::noinline]] void loop_median(samples& all) {
  insertion_loop(all.data(), all.size(), [](std::int32_t a, std::int32_t b) { return a < b; });
}
}

namespace {

constexpr std::size_t rounds = 500;

using board::require;

samples input_of(std::size_t round) {
  samples all{};
  for (std::size_t i = 0; i != all.size(); ++i)
    all[i] = static_cast<std::int32_t>(support::random_bits(round * all.size() + i));
  return all;
}

// Through a pointer that the optimiser cannot follow, so that every call costs the same to make.
[[gnu::noinline]] std::size_t instructions_of(void (*find)(samples&), samples& all) {
  const volatile auto hidden = find;
  board::start_counting();
  hidden(all);
  return board::instructions_counted();
}

std::size_t measure(const char* name, void (*find)(samples&)) {
  std::size_t total = 0;
  for (std::size_t round = 0; round != rounds; ++round) {
    samples all = input_of(round);
    total += instructions_of(find, all) - instructions_of([](samples&) {}, all);
    require(std::ranges::is_permutation(all, input_of(round)), "contents");
    for (std::size_t i = 0; i != all.size(); ++i)
      require(i < middle ? all[i] <= all[middle] : all[i] >= all[middle], "order");
  }
  board::print(name);
  board::print(" ");
  board::print((total + rounds / 2) / rounds);
  board::print("\n");
  return total;
}

} // namespace

void board::run() {
  [[maybe_unused]] const std::size_t ours = measure("median", median);
  [[maybe_unused]] const std::size_t theirs = measure("std_median", std_median);
  measure("loop_median", loop_median);
#ifdef MOST_PERCENT
  require(100 * ours <= MOST_PERCENT * theirs, "instructions");
#endif
  exit(0);
}

void board::on_fault() { exit(1); }
