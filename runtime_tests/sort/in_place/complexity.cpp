// Bounds on comparisons, moves and stack.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace {

using namespace support;

// Counts comparisons and notes how deep the stack is at each. With `keys` it is the adversary of
// McIlroy's "A Killer Adversary for Quicksort": it fixes a key only when it must, and makes the
// likely pivot the least that is left.
struct referee {
  static constexpr int undecided = 1 << 30;

  std::vector<int> keys;
  int decided = 0;
  int candidate = 0;
  double comparisons = 0;
  std::uintptr_t lowest_frame = ~std::uintptr_t{0};

  bool compare(int a, int b) {
    ++comparisons;
    const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    lowest_frame = std::min(lowest_frame, frame);
    if (keys.empty()) return a < b;
    int* const key = keys.data();
    if (key[a] == undecided && key[b] == undecided) key[a == candidate ? a : b] = decided++;
    candidate = key[a] == undecided ? a : key[b] == undecided ? b : candidate;
    return key[a] < key[b];
  }
};

struct refereed {
  referee* judge;
  bool operator()(const auto& a, const auto& b) const { return judge->compare(a.key, b.key); }
};

double n_log_n(std::size_t length) {
  return static_cast<double>(length) * std::log2(static_cast<double>(length));
}

template <class Row>
void check_adversary(std::size_t length) {
  tagged_list input(length);
  for (int i = 0; auto& element : input) element = {i, i}, ++i;
  for_each_algorithm([&](auto call) {
    // A zigzag at the start, or the adversary would let the check for sorted input succeed.
    referee judge{.keys = {1, 2, 0}, .decided = 3};
    judge.keys.resize(length, referee::undecided);
    auto rows = rows_from<std::vector<Row>>(input);
    const promise kept = call(rows, refereed{&judge});
    CHECK(judge.comparisons <= 4.5 * n_log_n(length));

    const auto with_real_keys = [&](tagged_list list) {
      for (auto& element : list) element.key = judge.keys[static_cast<std::size_t>(element.tag)];
      return list;
    };
    const tagged_list real = with_real_keys(input);
    check_outcome(with_real_keys(tagged_from(rows)), real, specification(real), kept);
  });
}

template <class Row, class Call>
std::uintptr_t stack_used(Call call, const tagged_list& input) {
  auto rows = rows_from<std::vector<Row>>(input);
  referee judge;
  call(rows, refereed{&judge});
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - judge.lowest_frame;
}

} // namespace

TEST_CASE("in place: McIlroy's adversary") {
  check_adversary<plain_row<8>>(4096);
  check_adversary<watched_row>(4096);
  check_adversary<plain_row<8>>(65'536);
}

TEST_CASE_TEMPLATE("in place: the speed path is linear on sorted and reversed input", Row,
                   plain_row<8>, watched_row) {
  constexpr std::size_t length = 10'000;
  for (const pattern shape : {pattern::ascending, pattern::descending, pattern::equal}) {
    for (const std::uint64_t tie : {1U, 7U}) {
      auto test = [input = tagged_input(shape, length, tie)](auto call) {
        auto rows = rows_from<std::vector<Row>>(input);
        referee judge;
        watched_row::moves = 0;
        call(rows, refereed{&judge});
        CHECK(judge.comparisons <= 2.1 * length);
        CHECK(std::cmp_less_equal(watched_row::moves, 3 * length));
      };
      for_each_algorithm_on<path::speed_path>(test);
      for_each_algorithm_on<path::lean_path>(test);
    }
  }
}

TEST_CASE("sort: four distinct keys take linear time") {
  auto rows = rows_from<std::vector<plain_row<8>>>(tagged_input(pattern::few_keys, 20'000));
  referee judge;
  foldsort::detail::sort_fn<path::speed_path>{}(rows, refereed{&judge});
  CHECK(judge.comparisons <= 5 * 20'000);
}

TEST_CASE("stable_sort: four distinct keys, or two runs, take linear time") {
  for (const pattern shape : {pattern::few_keys, pattern::organ_pipe}) {
    auto rows = rows_from<std::vector<plain_row<8>>>(tagged_input(shape, 20'000));
    referee judge;
    foldsort::detail::stable_sort_fn<path::speed_path>{}(rows, refereed{&judge});
    CHECK(judge.comparisons <= 5 * 20'000);
  }
}

TEST_CASE("stable_sort_with: scratch for half the range makes the moves O(n log n)") {
  constexpr std::size_t length = 20'000;
  const auto moves_with = [input = tagged_input(pattern::random, length)](std::size_t room) {
    auto rows = rows_from<std::vector<watched_row>>(input);
    std::vector<watched_row> scratch(room);
    referee judge;
    watched_row::moves = 0;
    foldsort::detail::stable_sort_with_fn<path::size_path>{}(rows, scratch, refereed{&judge});
    return static_cast<double>(watched_row::moves);
  };
  CHECK(moves_with(length / 2) <= 2 * n_log_n(length));
  CHECK(moves_with(0) > 2 * n_log_n(length));
}

// The firmware measures the whole stack, on 100,000 keys.
TEST_CASE("in place: no frame of a recursion holds a bulky element") {
  const tagged_list input = tagged_input(pattern::random, 1100);
  for_each_algorithm(
      [&](auto call) { CHECK(stack_used<plain_row<16'384>>(call, input) < 16'384); });
}
