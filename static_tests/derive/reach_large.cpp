// Every form of every sort takes 1,000 random ints in one evaluation. by_insertion runs build, and
// by_hylo runs unfold.
#include <foldsort/derive.hpp>

#include "static_tests/support/patterns.hpp"

#include <cstddef>
#include <cstdint>

namespace {

using namespace foldsort::derive;
using list = foldsort::fixed_list<int, 1000>;

constexpr list input = [] {
  list xs;
  while (!xs.full()) xs.push_back(static_cast<int>(support::random_bits(xs.size()) >> 33U));
  return xs;
}();

constexpr std::uint64_t checksum(const list& xs) {
  std::uint64_t sum = 0;
  for (const int x : xs) sum += support::random_bits(static_cast<std::uint64_t>(x));
  return sum;
}

constexpr bool ascends(const list& xs) {
  for (const int* x = xs.begin() + 1; x != xs.end(); ++x)
    if (*x < x[-1]) return false;
  return true;
}

constexpr list expected = stable_merge_sort::deforested(input);
static_assert(ascends(expected) && checksum(expected) == checksum(input));

template <class Sort>
constexpr bool takes_them_all() {
  static_assert(Sort::by_insertion(input) == expected);
  static_assert(Sort::by_hylo(input) == expected);
  static_assert(Sort::deforested(input) == expected);
  return true;
}

static_assert(takes_them_all<merge_sort>() && takes_them_all<stable_merge_sort>());
static_assert(takes_them_all<heap_sort>() && takes_them_all<quick_sort>());

} // namespace
