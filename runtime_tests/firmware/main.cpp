// The firmware's tests. The exit code is 0 only if all of them pass.
#include <foldsort/derive.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/sort/sorted.hpp>

#include "runtime_tests/firmware/board.hpp"
#include "runtime_tests/firmware/probes.hpp"
#include "static_tests/support/patterns.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

namespace {

using support::pattern;

int failures = 0;
volatile std::uint32_t seed = 1; // Keeps the inputs from the optimiser.

void check(bool holds, const char* subject, const char* claim) {
  if (holds) return;
  ++failures;
  for (const char* text : {"FAILED: ", subject, ": ", claim, "\n"}) board::print(text);
}

void test_table_in_flash() {
  static constexpr auto table =
      foldsort::sorted(std::array<std::string_view, 4>{"stop", "go", "reset", "idle"});
  const auto* const volatile rows = table.data();
  check(board::is_in_flash(rows), "sorted", "in flash");
  check(rows[0] == "go" && rows[1] == "idle" && rows[2] == "reset" && rows[3] == "stop", "sorted",
        "order");
}

enum class outcome { sorted, stably_sorted, front_sorted, partitioned };

template <class Row>
Row row_at(pattern shape, std::size_t i, std::size_t length) {
  using Number = decltype(Row::key);
  return {static_cast<Number>(support::key_at(shape, i, length, seed)), static_cast<Number>(i)};
}

template <class Row>
void check_outcome(const char* name, const job<Row>& done, pattern shape, outcome promised) {
  const std::span<Row> rows = done.rows;
  const auto position = static_cast<std::size_t>(done.position);
  const std::size_t sorted_end = promised == outcome::partitioned    ? 0
                                 : promised == outcome::front_sorted ? position
                                                                     : rows.size();
  const auto pivot = rows[promised == outcome::front_sorted ? position - 1 : position].key;
  static std::array<bool, 100'000> seen;
  seen.fill(false);
  bool contents = true;
  bool order = true;
  bool stability = true;
  for (std::size_t i = 0; i != rows.size(); ++i) {
    const auto [key, tag] = rows[i];
    contents = contents && tag < rows.size() && !std::exchange(seen[tag], true) &&
               key == row_at<Row>(shape, tag, rows.size()).key;
    order = order && (i < position ? key <= pivot : key >= pivot);
    if (i == 0 || i >= sorted_end) continue;
    order = order && rows[i - 1].key <= key;
    stability = stability && (rows[i - 1].key != key || rows[i - 1].tag < tag);
  }
  check(contents, name, "contents");
  check(order, name, "order");
  check(stability || promised != outcome::stably_sorted, name, "stability");
}

// Runs a probe on every pattern, and reports the most stack that it took.
template <std::size_t Length, class Row>
void test_probe(const char* name, void (*probe)(const job<Row>&), outcome promised,
                std::size_t stack_limit) {
  static std::array<Row, Length> rows;
  static std::array<Row, 2000> scratch;
  const job<Row> work{rows, Length / 3, scratch};
  std::size_t most_stack = 0;
  for (const pattern shape : support::all_patterns) {
    for (std::size_t i = 0; i != Length; ++i) rows[i] = row_at<Row>(shape, i, Length);
    most_stack = std::max(most_stack, board::stack_used_by(probe, work));
    check_outcome(name, work, shape, promised);
  }
  // Only the heapsort may do without any, so this also shows that the paint works.
  check((most_stack != 0 || promised == outcome::sorted) && most_stack <= stack_limit, name,
        "stack");
  board::print(name);
  board::print(": ");
  board::print(most_stack);
  board::print(" bytes of stack\n");
}

void test_in_place_sorts() {
#ifdef __OPTIMIZE_SIZE__
  constexpr std::size_t unstable = 64;
  constexpr std::size_t stable = 1024;
#else
  constexpr std::size_t unstable = 1280;
  constexpr std::size_t stable = 2048;
#endif
  test_probe<10'000>("sort", sort_rows, outcome::sorted, unstable);
  test_probe<10'000>("stable_sort", stable_sort_rows, outcome::stably_sorted, stable);
  test_probe<10'000>("stable_sort_with", stable_sort_rows_with, outcome::stably_sorted, stable);
  test_probe<10'000>("partial_sort", partial_sort_rows, outcome::front_sorted, unstable + 32);
  test_probe<10'000>("nth_element", nth_element_rows, outcome::partitioned, unstable + 32);
  test_probe<100'000>("sort of 100,000", sort_wide_rows, outcome::sorted, unstable);
  test_probe<100'000>("stable_sort of 100,000", stable_sort_wide_rows, outcome::stably_sorted,
                      stable);
}

// Holds the size path to a mean number of instructions for each of 256 random rows.
[[maybe_unused]] void test_instructions_of_sort() {
#ifdef __riscv
  constexpr std::size_t limit = 210;
#else
  constexpr std::size_t limit = 183;
#endif
  constexpr std::size_t rounds = 24;
  static std::array<row, 256> rows;
  std::size_t total = 0;
  for (std::size_t round = 0; round != rounds; ++round) {
    for (std::size_t i = 0; i != rows.size(); ++i)
      rows[i].key = static_cast<std::uint16_t>(support::random_bits(round * rows.size() + i));
    board::start_counting();
    sort_rows({rows, 0, {}});
    total += board::instructions_counted();
  }
  check(total != 0 && total <= limit * rounds * rows.size(), "sort", "instructions");
}

void test_short_ranges() {
  foldsort::fixed_list<int, 16> list{5, -1, 4, 4, 0};
  sort_short_list(list);
  check(list == foldsort::fixed_list<int, 16>{-1, 0, 4, 4, 5}, "sort", "a short list");

  std::array<task, 30> tasks{};
  std::array<const task*, 30> queue{};
  for (std::size_t i = 0; i != 30; ++i) {
    tasks[i] = {static_cast<float>(i % 3)};
    queue[i] = &tasks[i];
  }
  stable_sort_tasks(queue);
  for (std::size_t i = 0; i != 30; ++i)
    check(queue[i] == &tasks[i % 10 * 3 + i / 10], "stable_sort", "pointers by priority");
}

namespace derive = foldsort::derive;
namespace laws = foldsort::laws;
using tagged_list = foldsort::fixed_list<laws::tagged, 32>;

// Out of line, so that only one sort's trees are on the stack at a time.
template <const auto& Sort>
[[gnu::noinline]] void test_derived_sort(const char* name, const char* form, bool is_stable) {
  tagged_list input;
  for (int tag = 0; !input.full(); ++tag)
    input.push_back({static_cast<int>(support::random_bits(input.size(), seed) % 12), tag});
  const auto ties = is_stable ? laws::ties::same_order : laws::ties::any_order;
  check(laws::same(Sort(input, laws::by_key), foldsort::sorted(input, laws::by_key), ties), name,
        form);
}

template <class Derivation>
void test_derivation(const char* name) {
  test_derived_sort<Derivation::by_insertion>(name, "by_insertion", Derivation::is_stable);
  test_derived_sort<Derivation::by_hylo>(name, "by_hylo", Derivation::is_stable);
  test_derived_sort<Derivation::deforested>(name, "deforested", Derivation::is_stable);
}

void test_derived_sorts() {
  test_derived_sort<derive::insertion_sort>("insertion_sort", "agrees with sorted", true);
  test_derivation<derive::merge_sort>("merge_sort");
  test_derivation<derive::heap_sort>("heap_sort");
  test_derivation<derive::quick_sort>("quick_sort");
  test_derivation<derive::stable_merge_sort>("stable_merge_sort");
}

constinit foldsort::fixed_list<int, 2> full_list{1, 2};
void* recovery[5]; // For the compiler's own setjmp. Newlib's would bring in the unwinder.
const char* volatile reported_cause = "";
volatile bool expects_trap = false;

void test_replaced_failure_handler() {
  foldsort::set_failure_handler([](const char* cause) {
    reported_cause = cause;
    __builtin_longjmp(recovery, 1);
  });
  if (__builtin_setjmp(recovery) == 0) full_list.push_back(3);
  foldsort::set_failure_handler(nullptr);
  check(std::string_view(reported_cause) == "fixed_list: capacity exceeded", "handler", "cause");
  check(full_list.size() == 2, "handler", "the list is as it was");
}

} // namespace

// The last test is that the default failure handler traps, so a good run ends in `on_fault`.
void board::run() {
  test_table_in_flash();
  test_in_place_sorts();
#ifdef __OPTIMIZE_SIZE__
  test_instructions_of_sort();
#endif
  test_short_ranges();
  test_derived_sorts();
  test_replaced_failure_handler();

  expects_trap = true;
  full_list.push_back(3);
  check(false, "the default handler", "traps");
  exit(1);
}

void board::on_fault() {
  check(expects_trap, "processor", "no fault");
  print(failures == 0 ? "passed\n" : "failed\n");
  exit(failures == 0 ? 0 : 1);
}
