// A bare-metal image that prints, for each call and length, its instructions and its stack. Each
// call is also a function that can be linked by itself, to find its flash. ROW_HALF is half of a
// row.
#include "runtime_tests/firmware/board.hpp"
#include "runtime_tests/firmware/hand_written.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>

#ifndef ROW_HALF
#define ROW_HALF std::uint16_t
#endif

using half = ROW_HALF;
struct row {
  half key, tag;
};

struct job {
  row* first;
  row* last;
  [[nodiscard]] row* at(std::ptrdiff_t share) const { return first + (last - first) / share; }
};

namespace {

constexpr auto by_key = [](const row& a, const row& b) { return a.key < b.key; };

int three_way(const void* a, const void* b) {
  const half x = static_cast<const row*>(a)->key, y = static_cast<const row*>(b)->key;
  return int{x > y} - int{x < y};
}

} // namespace

// For std::stable_sort. The library's own would bring all of exception support with them.
// NOLINTBEGIN(misc-new-delete-overloads)
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept { return std::malloc(bytes); }
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t) noexcept { std::free(block); }
// NOLINTEND(misc-new-delete-overloads)

// clang-format off
#define CONTENDERS(X) \
  X(sort, foldsort::sort(j.first, j.last, {}, &row::key)) \
  X(sort_lambda, foldsort::sort(j.first, j.last, by_key)) \
  X(std_sort, std::sort(j.first, j.last, by_key)) \
  X(loop, insertion_loop(j.first, static_cast<std::size_t>(j.last - j.first), by_key)) \
  X(qsort, std::qsort(j.first, static_cast<std::size_t>(j.last - j.first), sizeof(row), three_way)) \
  X(stable_sort, foldsort::stable_sort(j.first, j.last, {}, &row::key)) \
  X(stable_sort_lambda, foldsort::stable_sort(j.first, j.last, by_key)) \
  X(std_stable_sort, std::stable_sort(j.first, j.last, by_key)) \
  X(nth_element, foldsort::nth_element(j.first, j.at(2), j.last, {}, &row::key)) \
  X(nth_element_lambda, foldsort::nth_element(j.first, j.at(2), j.last, by_key)) \
  X(std_nth_element, std::nth_element(j.first, j.at(2), j.last, by_key)) \
  X(partial_sort, foldsort::partial_sort(j.first, j.at(4), j.last, {}, &row::key)) \
  X(partial_sort_lambda, foldsort::partial_sort(j.first, j.at(4), j.last, by_key)) \
  X(std_partial_sort, std::partial_sort(j.first, j.at(4), j.last, by_key))
// clang-format on

#define DEFINE(name, ...)                                                                          \
  extern "C" [[gnu::noinline]] void call_##name(const job& j) { __VA_ARGS__; }
CONTENDERS(DEFINE)

namespace {

std::array<row, 1024> rows;

// Prints the name, the length, the mean number of instructions, and the most bytes of stack.
void measure(const char* name, void (*call)(const job&), std::size_t length) {
  const std::size_t rounds = 16 + 2048 / length;
  const job work{rows.data(), rows.data() + length};
  std::size_t instructions = 0, stack = 0;
  for (std::size_t seed = 0; seed != rounds; ++seed) {
    const auto shuffle = [&] {
      for (std::size_t i = 0; i != length; ++i)
        rows[i].key = static_cast<half>(support::random_bits(seed * 1024 + i));
    };
    shuffle();
    board::start_counting();
    call(work);
    instructions += board::instructions_counted();
    shuffle();
    stack = std::max(stack, board::stack_used_by(call, work));
  }
  board::print(name);
  for (const std::size_t figure : {length, instructions / rounds, stack}) {
    board::print(" ");
    board::print(figure);
  }
  board::print("\n");
}

} // namespace

void board::run() {
#define MEASURE(name, ...) measure(#name, call_##name, length);
  for (const std::size_t length : {8U, 16U, 32U, 256U, 1024U}) {
    CONTENDERS(MEASURE)
  }
  exit(0);
}

void board::on_fault() { exit(1); }
