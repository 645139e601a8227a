// The merge sort behind the sorted copies at run time.
#include "static_tests/support/patterns.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/argsort.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>

namespace {

constexpr std::size_t longest = 70;
using keys = foldsort::fixed_list<std::uint64_t, longest>;
using numbers = foldsort::fixed_list<std::size_t, longest>;

numbers counting_up(std::size_t length) {
  numbers all(length);
  std::iota(all.begin(), all.end(), std::size_t{0});
  return all;
}

} // namespace

TEST_CASE("argsort at run time: every length, with a run that rises or falls and a shuffled end") {
  for (std::size_t length = 0; length <= longest; ++length) {
    for (const std::size_t run : {std::size_t{0}, length * 3 / 4, length}) {
      for (const bool falls : {false, true}) {
        keys input;
        for (std::size_t i = 0; i != run; ++i) input.push_back((falls ? run - i : i) / 3);
        for (std::size_t i = run; i != length; ++i)
          input.push_back(support::random_bits(i, length) % 9);
        numbers expected = counting_up(length);
        std::sort(expected.begin(), expected.end(), [&](std::size_t a, std::size_t b) {
          return input[a] != input[b] ? input[a] < input[b] : a < b;
        });
        CHECK(foldsort::argsort(input) == expected);
      }
    }
  }
}

TEST_CASE("argsort at run time: a few runs take linear time") {
  constexpr std::size_t length = 4096;
  for (const std::size_t fall : {std::size_t{0}, length / 3, length}) {
    foldsort::fixed_list<std::size_t, length> input;
    for (std::size_t i = 0; i != length; ++i) input.push_back(i < fall ? fall - i : i - fall);
    std::size_t comparisons = 0;
    const auto counting_less = [&](std::size_t a, std::size_t b) { return ++comparisons, a < b; };
    CHECK(foldsort::argsort(input, counting_less).size() == length);
    CHECK(comparisons <= 4 * length);
  }
}

TEST_CASE("argsort at run time: a coin toss still gives each row once") {
  std::size_t tosses = 0;
  const auto toss = [&](std::uint64_t, std::uint64_t) {
    return support::random_bits(tosses++) % 2 == 0;
  };
  for (std::size_t length = 0; length <= longest; ++length) {
    numbers result = foldsort::argsort(keys(length), toss);
    std::sort(result.begin(), result.end());
    CHECK(result == counting_up(length));
  }
}
