// Whatever the comparator or the projection does, the call ends and the range keeps its elements.
// Each range is an allocation of its own, so AddressSanitizer sees any step outside it.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace {

using namespace support;

struct thrown {};

// Counts the calls of the comparator and the projection, and throws at one of them.
struct script {
  bool (*answer)(int a, int b, std::uint64_t call) = [](int a, int b, std::uint64_t) {
    return a < b;
  };
  std::uint64_t throws_at = ~std::uint64_t{0};
  std::uint64_t calls = 0;

  std::uint64_t next_call() { return calls == throws_at ? throw thrown{} : calls++; }
};

struct scripted_comp {
  script* lines;
  bool operator()(int a, int b) const { return lines->answer(a, b, lines->next_call()); }
};

struct scripted_proj {
  script* lines;
  int operator()(const auto& row) const { return lines->next_call(), checked_key{}(row); }
};

const std::array<script, 8> inconsistent{{
    {[](int a, int b, std::uint64_t) { return a <= b; }},
    {[](int a, int b, std::uint64_t) { return !(a < b); }},
    {[](int a, int b, std::uint64_t) { return a != b; }},
    {[](int, int, std::uint64_t) { return true; }},
    {[](int, int, std::uint64_t call) { return random_bits(call) % 2 == 0; }},
    {[](int, int, std::uint64_t call) { return random_bits(call) % 16 != 0; }},
    // These two get past the checks for order in the input before they go wrong.
    {[](int a, int b, std::uint64_t call) { return (a < b) != (random_bits(call) % 50 == 0); }},
    {[](int a, int b, std::uint64_t call) { return call < 300 ? a < b : true; }},
}};

template <class Rows>
void check_inconsistent(const tagged_list& input) {
  const auto n = static_cast<double>(input.size());
  for_each_algorithm([&](auto call) {
    for (script lines : inconsistent) {
      Rows rows = rows_from<Rows>(input);
      call(rows, scripted_comp{&lines}, scripted_proj{&lines});
      CHECK(same_elements(tagged_from(rows), input));
      CHECK(std::exchange(watched_row::misuses, 0) == 0);
      CHECK(static_cast<double>(lines.calls) / 3 <= 6 * n * std::log2(n));
    }
  });
}

// Throws at `points` calls spread over the whole run, or at every call if there are fewer.
template <class Rows>
void check_throwing(const tagged_list& input, std::uint64_t points) {
  for_each_algorithm([&](auto call) {
    script whole_run;
    Rows rows = rows_from<Rows>(input);
    call(rows, scripted_comp{&whole_run}, scripted_proj{&whole_run});
    const std::uint64_t gap = whole_run.calls / points + 1;
    for (std::uint64_t from = 0; from + gap <= whole_run.calls; from += gap) {
      script lines{.throws_at = from + random_bits(from) % gap};
      CAPTURE(lines.throws_at);
      rows = rows_from<Rows>(input);
      CHECK_THROWS_AS(call(rows, scripted_comp{&lines}, scripted_proj{&lines}), thrown);
      CHECK(same_elements(tagged_from(rows), input));
      CHECK(std::exchange(watched_row::misuses, 0) == 0);
    }
  });
}

} // namespace

TEST_CASE_TEMPLATE("in place: inconsistent comparators", Row, plain_row<8>, watched_row) {
  for (const std::size_t length : {9U, 17U, 33U, 1000U, 2500U}) {
    for (const pattern shape : {pattern::random, pattern::nearly_sorted, pattern::few_keys}) {
      CAPTURE(length);
      check_inconsistent<std::vector<Row>>(
          tagged_input(shape, length, shape == pattern::few_keys ? 1 : 8));
    }
  }
}

TEST_CASE_TEMPLATE("in place: a comparator or projection throws", Row, plain_row<8>, watched_row) {
  using rows = std::vector<Row>;
  check_throwing<rows>(tagged_input(pattern::random, 19), 1000);
  check_throwing<rows>(tagged_input(pattern::random, 200), 50);
  check_throwing<rows>(tagged_input(pattern::nearly_sorted, 400), 30);
  check_throwing<rows>(tagged_input(pattern::descending, 100, 3), 10);
  check_throwing<rows>(tagged_input(pattern::few_keys, 1500), 20);
  check_throwing<rows>(tagged_input(pattern::random, 3500), 10);
}

TEST_CASE_TEMPLATE("in place: short lists under inconsistent and throwing comparators", rows,
                   foldsort::fixed_list<plain_row<12>, 16>,
                   foldsort::fixed_list<plain_row<8>, 32>) {
  check_inconsistent<rows>(tagged_input(pattern::few_keys, rows::capacity()));
  check_throwing<rows>(tagged_input(pattern::random, rows::capacity() - 5), 1000);
}

// Its `<` can throw, so a member of this type must not be taken for a number.
namespace {
enum class touchy : int {};
script touchy_script;
bool operator<(touchy a, touchy b) {
  touchy_script.next_call();
  return static_cast<int>(a) < static_cast<int>(b);
}
} // namespace

TEST_CASE("in place: on the size path, a member's own operator throws") {
  struct row {
    touchy key;
    int tag;
  };
  const tagged_list input = tagged_input(pattern::random, 20);
  auto test = [&](auto call) {
    const auto throw_at_each_call = [&](auto rows) {
      for (std::uint64_t at = 0;; ++at) {
        rows.clear();
        for (const auto [key, tag] : input) rows.push_back({static_cast<touchy>(key), tag});
        touchy_script = {.throws_at = at};
        try {
          call(rows, foldsort::less, &row::key);
          return;
        } catch (const thrown&) {
          tagged_list output;
          for (const auto [key, tag] : rows) output.push_back({static_cast<int>(key), tag});
          CHECK(same_elements(output, input));
        }
      }
    };
    throw_at_each_call(foldsort::fixed_list<row, 20>{});
    throw_at_each_call(std::vector<row>{});
  };
  for_each_algorithm_on<path::size_path>(test);
}
