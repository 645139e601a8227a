// The instructions of a lookup among intervals on a small core. It prints a line for each function.
#include "runtime_tests/bench/intervals.hpp"
#include "runtime_tests/firmware/board.hpp"
#include "static_tests/support/patterns.hpp"

#include <cstddef>
#include <cstdint>

namespace {
constexpr std::size_t rows = 2048;
}

extern "C" int in_order(std::uint32_t point) { return bench::by_index<rows, true>(point); }
extern "C" int shuffled(std::uint32_t point) { return bench::by_index<rows, false>(point); }
extern "C" [[gnu::flatten]] int by_hand(std::uint32_t point) { return bench::by_hand<rows>(point); }

namespace {

using lookup = int (*)(std::uint32_t);

// Through a pointer that the optimiser cannot follow, so that every call costs the same to make.
[[gnu::noinline]] std::size_t instructions_of(lookup find, std::uint32_t point) {
  const volatile lookup hidden = find;
  board::start_counting();
  hidden(point);
  return board::instructions_counted();
}

void measure(const char* name, lookup find) {
  constexpr std::size_t rounds = 500;
  std::size_t total = 0;
  for (std::size_t round = 0; round != rounds; ++round) {
    const auto point =
        static_cast<std::uint32_t>(support::random_bits(round) % (rows * bench::pitch));
    board::require(find(point) == by_hand(point), "the same row");
    total += instructions_of(find, point) - instructions_of([](std::uint32_t) { return 0; }, point);
  }
  board::print(name);
  board::print(" ");
  board::print(total / rounds);
  board::print("\n");
}

} // namespace

void board::run() {
  measure("in_order", in_order);
  measure("shuffled", shuffled);
  measure("by_hand", by_hand);
  exit(0);
}

void board::on_fault() { exit(1); }
