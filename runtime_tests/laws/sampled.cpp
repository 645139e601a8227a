#include <foldsort/laws.hpp>

#include "static_tests/laws/sorters.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <set>
#include <vector>

using namespace foldsort::laws;
using namespace sorters;

namespace {

using keys = std::vector<int>;

keys keys_of(const auto& xs) {
  keys all;
  for (const tagged& x : xs) all.push_back(x.key);
  return all;
}

template <std::size_t N>
std::vector<keys> inputs_up_to() {
  std::vector<keys> inputs;
  const auto found = sorts_sampled<N>(
      [&](auto& xs, auto comp) { inputs.push_back(keys_of(xs)), std_sort(xs, comp); });
  CHECK(found.holds);
  CHECK(found.cases == inputs.size());
  return inputs;
}

} // namespace

TEST_CASE("every pattern is sampled") {
  const auto inputs = inputs_up_to<8>();
  const auto last = inputs.end();
  CHECK(std::vector(last - 6, last) == std::vector<keys>{{7, 6, 5, 4, 3, 2, 1, 0},
                                                         {0, 1, 2, 3, 3, 2, 1, 0},
                                                         {0, 1, 2, 3, 0, 1, 2, 3},
                                                         {3, 3, 2, 2, 1, 1, 0, 0},
                                                         {0, 1, 2, 3, 4, 5, 6, 7},
                                                         {0, 0, 0, 0, 0, 0, 0, 0}});

  const auto longer = inputs_up_to<100>();
  const keys& random = longer.end()[-8];
  const keys& few = longer.end()[-7];
  CHECK(std::set(random.begin(), random.end()).size() > 50);
  CHECK(std::is_sorted_until(random.begin(), random.end()) - random.begin() < 10);
  CHECK(std::set(few.begin(), few.end()).size() == 3);
}

TEST_CASE("the lengths are all those to 300, those around a power of two, and the two longest") {
  std::set<std::size_t> lengths;
  for (const keys& input : inputs_up_to<1100>()) lengths.insert(input.size());
  std::set<std::size_t> expected{511, 512, 513, 1023, 1024, 1025, 1099, 1100};
  for (std::size_t length = 0; length <= 300; ++length) expected.insert(length);
  CHECK(lengths == expected);
}

TEST_CASE("a fault above a threshold shrinks to one element more, and to equal keys") {
  for (const fault flaw : {fault::loses_an_element, fault::takes_ties_from_the_right})
    for (const std::size_t above : {1U, 16U, 32U, 64U, 99U, 200U}) {
      const merge_sort broken{flaw, static_cast<std::ptrdiff_t>(above)};
      const auto found = sorts_stably_sampled<1000>(broken);
      CHECK(!found.holds);
      CHECK(keys_of(found.counterexample) == keys(above + 1, 0));
    }
  CHECK(sorts_sampled<1000>(merge_sort{fault::loses_an_element, 700}).counterexample.size() == 701);
}

TEST_CASE("shrinking keeps only what the fault needs, wherever that lies") {
  // The peak of the longest organ pipe.
  const auto has_a_high_plateau = [](const auto& xs) {
    const auto plateau = [](tagged a, tagged b) { return a.key == 999 && b.key == 999; };
    return std::adjacent_find(xs.begin(), xs.end(), plateau) != xs.end();
  };
  CHECK(sorts_sampled<2000>(wrong_on(has_a_high_plateau, std_sort)).counterexample ==
        foldsort::fixed_list<tagged, 2000>{{999, 0}, {999, 1}});

  const auto has_far_ends = [](const auto& xs) {
    return !xs.empty() && xs.front().key - xs.back().key >= 40;
  };
  CHECK(keys_of(sorts_sampled<100>(wrong_on(has_far_ends, std_sort)).counterexample) ==
        keys{40, 0});
}

TEST_CASE("shrinking goes back to the elements once the keys are simpler") {
  const auto fails = [](int size, const auto& key_at) {
    return size == 8 || (size >= 3 && key_at(0) == key_at(size - 1));
  };
  int shortest = 0;
  detail::shrink({detail::pattern::rising, 8}, fails,
                 [&](int size, const auto& /*key_at*/) { shortest = size; });
  CHECK(shortest == 3);
}

TEST_CASE("a verdict larger than the stack can be made in place elsewhere") {
  constexpr std::size_t size = 4'000'000;
  using large = verdict<foldsort::fixed_list<tagged, size>>;
  // NOLINTNEXTLINE(modernize-make-unique): that would pass the verdict through the stack.
  const std::unique_ptr<large> found(
      new large(sorts_sampled<size>(wrong_on([](auto& xs) { return xs.size() > 600; }, std_sort))));
  CHECK(found->counterexample.size() == 601);
}
