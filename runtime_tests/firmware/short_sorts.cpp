// A bare-metal image that runs each algorithm on LENGTH integers and on LENGTH rows, beside the
// hand-written loop, and prints the mean number of instructions of each. It fails if a result is
// wrong, or if an algorithm takes too many. CONTAINER is std::array or foldsort::fixed_list.
#include "runtime_tests/firmware/board.hpp"
#include "runtime_tests/firmware/hand_written.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

#ifndef LENGTH
#define LENGTH 9
#endif
#ifndef CONTAINER
#define CONTAINER std::array
#endif
#ifndef ROW_HALF
#define ROW_HALF std::uint16_t
#endif

template <int Call>
struct row {
  ROW_HALF key, tag;
};

template <class T>
using table = CONTAINER<T, LENGTH>;

// Each can be linked by itself, to find its flash. Each has a type of element to itself, so that it
// compiles as it would if it were the only sort in the program.
extern "C" {
void loop_integers(table<int>& all) {
  insertion_loop(all.data(), all.size(), [](int a, int b) { return a < b; });
}
void sort_integers(table<int>& all) { foldsort::sort(all); }
void stable_sort_integers(table<unsigned>& all) { foldsort::stable_sort(all); }
void nth_element_integers(table<long>& all) {
  foldsort::nth_element(all, all.begin() + all.size() / 2);
}
void partial_sort_integers(table<unsigned long>& all) {
  foldsort::partial_sort(all, all.begin() + all.size() / 2);
}

void loop_rows(table<row<0>>& all) {
  insertion_loop(all.data(), all.size(), [](auto& a, auto& b) { return a.key < b.key; });
}
void sort_rows(table<row<1>>& all) { foldsort::sort(all, {}, &row<1>::key); }
void stable_sort_rows(table<row<2>>& all) { foldsort::stable_sort(all, {}, &row<2>::key); }
void nth_element_rows(table<row<3>>& all) {
  foldsort::nth_element(all, all.begin() + all.size() / 2, {}, &row<3>::key);
}
void partial_sort_rows(table<row<4>>& all) {
  foldsort::partial_sort(all, all.begin() + all.size() / 2, {}, &row<4>::key);
}
}

namespace {

constexpr std::size_t length = LENGTH;
constexpr std::size_t middle = length / 2;
constexpr std::size_t rounds = 200;

int failures = 0;

void check(bool holds, const char* subject, const char* claim) {
  if (holds) return;
  ++failures;
  for (const char* text : {"FAILED: ", subject, ": ", claim, "\n"}) board::print(text);
}

// An element is its key in the high half of a number, and its place in the input in the low half.
// So the keys tie now and then, and a stable sort leaves the numbers ascending.
using numbers = std::array<std::uint32_t, length>;

numbers input_of(std::size_t round) {
  numbers all{};
  for (std::size_t i = 0; i != length; ++i)
    all[i] = static_cast<std::uint32_t>(support::random_bits(round * length + i) % 1000 << 16U | i);
  return all;
}

// Through a pointer that the optimiser cannot follow, so that every call costs the same to make.
template <class T>
[[gnu::noinline]] std::size_t instructions_of(void (*call)(table<T>&), table<T>& all) {
  const volatile auto hidden = call;
  board::start_counting();
  hidden(all);
  return board::instructions_counted();
}

// Makes the call on the elements that `all` stands for, and returns its instructions.
template <class T>
std::size_t run_on(numbers& all, void (*call)(table<T>&)) {
  table<T> elements{};
  if constexpr (requires { elements.resize(length); }) elements.resize(length);
  for (std::size_t i = 0; i != length; ++i) {
    if constexpr (std::is_integral_v<T>) {
      elements[i] = static_cast<T>(all[i]);
    } else {
      elements[i] = {static_cast<std::uint16_t>(all[i] >> 16U), static_cast<std::uint16_t>(all[i])};
    }
  }
  const std::size_t overhead = instructions_of<T>([](table<T>&) {}, elements);
  const std::size_t instructions = instructions_of<T>(call, elements) - overhead;
  for (std::size_t i = 0; i != length; ++i) {
    if constexpr (std::is_integral_v<T>) {
      all[i] = static_cast<std::uint32_t>(elements[i]);
    } else {
      all[i] = std::uint32_t{elements[i].key} << 16U | elements[i].tag;
    }
  }
  return instructions;
}

// Each place in [from, to) must have no greater key before it, and no lesser key after it.
struct promise {
  std::size_t from;
  std::size_t to;
  bool stable;
};

void check_outcome(const char* name, const numbers& input, const numbers& output, promise kept) {
  std::array<bool, length> seen{};
  bool contents = true;
  bool order = true;
  bool stability = true;
  for (std::size_t i = 0; i != length; ++i) {
    const std::size_t origin = output[i] & 0xFFFFU;
    contents = contents && origin < length && input[origin] == output[i] &&
               !std::exchange(seen[origin], true);
    for (std::size_t j = i + 1; j != length; ++j) {
      const std::uint32_t key = output[i] >> 16U, later_key = output[j] >> 16U;
      if (i < kept.to && j >= kept.from) order = order && key <= later_key;
      if (key == later_key) stability = stability && output[i] < output[j];
    }
  }
  check(contents, name, "contents");
  check(order, name, "order");
  check(stability || !kept.stable, name, "stability");
}

template <class T>
std::size_t measure(const char* name, void (*call)(table<T>&), promise kept) {
  std::size_t total = 0;
  for (std::size_t round = 0; round != rounds; ++round) {
    const numbers input = input_of(round);
    numbers output = input;
    total += run_on<T>(output, call);
    check_outcome(name, input, output, kept);
  }
  board::print(name);
  board::print(" ");
  board::print((total + rounds / 2) / rounds);
  board::print("\n");
  return total;
}

template <class T>
void hold_to(std::size_t most, const char* name, void (*call)(table<T>&), promise kept) {
  check(measure<T>(name, call, kept) <= most, name, "instructions");
}

// The most instructions that a sort and a selection may take, given those of the loop.
std::size_t sort_limit(std::size_t loop) { return loop + loop / 10; }
std::size_t selection_limit(std::size_t loop) { return length <= 16 ? sort_limit(loop) : loop - 1; }

} // namespace

void board::run() {
  constexpr promise sorted{0, length, false}, stable{0, length, true};
  constexpr promise median{middle, middle + 1, false}, front{0, middle, false};

  std::size_t loop = measure("loop_integers", loop_integers, stable);
  hold_to(sort_limit(loop), "sort_integers", sort_integers, sorted);
  hold_to(sort_limit(loop), "stable_sort_integers", stable_sort_integers, stable);
  hold_to(selection_limit(loop), "nth_element_integers", nth_element_integers, median);
  hold_to(selection_limit(loop), "partial_sort_integers", partial_sort_integers, front);

  loop = measure("loop_rows", loop_rows, stable);
  hold_to(sort_limit(loop), "sort_rows", sort_rows, sorted);
  hold_to(sort_limit(loop), "stable_sort_rows", stable_sort_rows, stable);
  hold_to(selection_limit(loop), "nth_element_rows", nth_element_rows, median);
  hold_to(selection_limit(loop), "partial_sort_rows", partial_sort_rows, front);
  exit(failures == 0 ? 0 : 1);
}

void board::on_fault() { exit(1); }
