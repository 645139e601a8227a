// The sampled laws take 100 elements in one evaluation, whether the sorter passes or fails.
#include <foldsort/laws.hpp>
#include <foldsort/sort/sort.hpp>

#include "static_tests/laws/sorters.hpp"

#include <algorithm>
#include <cstddef>

namespace {

using namespace foldsort::laws;
using namespace sorters;
using list = foldsort::fixed_list<tagged, 100>;

static_assert(sorts_sampled<100>(foldsort::sort));
static_assert(sorts_sampled<100>(std::ranges::sort));
static_assert(sorts_stably_sampled<100>(merge_sort{}).counterexample.empty());
static_assert(sorts_sampled<0>(std_sort) && sorts_stably_sampled<1>(std_sort));

constexpr auto lengths_tried = [] {
  foldsort::fixed_list<std::size_t, 40> lengths;
  static_cast<void>(sorts_sampled<70>([&](auto& xs, auto comp) {
    if (lengths.empty() || lengths.back() != xs.size()) lengths.push_back(xs.size());
    std_sort(xs, comp);
  }));
  return lengths;
}();
static_assert(lengths_tried == decltype(lengths_tried){0,  1,  2,  3,  4,  5,  6,  7,  8,
                                                       9,  10, 11, 12, 13, 15, 16, 17, 24,
                                                       25, 31, 32, 33, 63, 64, 65, 70});

// What no exhaustive check reaches is found, and shrunk to the shortest input that shows it.
constexpr merge_sort lossy_above(std::ptrdiff_t size) { return {fault::loses_an_element, size}; }
static_assert(sorts<4>(lossy_above(16)));
static_assert(sorts_sampled<100>(lossy_above(16)).counterexample.size() == 17);
static_assert(sorts_sampled<100>(lossy_above(64)).counterexample.size() == 65);
static_assert(sorts_sampled<100>(lossy_above(80)).counterexample.size() == 81);

constexpr merge_sort unstable{fault::takes_ties_from_the_right};
static_assert(sorts_sampled<6>(unstable));
static_assert(sorts_stably_sampled<100>(unstable).counterexample == list{{0, 0}, {0, 1}});

// The dearest failure: on the last sample, and on nothing shorter.
constexpr auto is_last = [](const list& xs) {
  return xs.full() && xs[0].key == 0 && xs[1].key == 0 && xs[50].key == 0 && xs[99].key == 0;
};
static_assert(sorts_sampled<100>(wrong_on(is_last, std::ranges::sort)).counterexample.full());

} // namespace
