// laws::sorts takes real sorters at length 5 in one evaluation, and refuses broken ones.
#include <foldsort/laws.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <algorithm>
#include <cstddef>

namespace {

using namespace foldsort::laws;
using list = foldsort::fixed_list<tagged, 3>;

static_assert(check_law(sorts<5>(foldsort::sort)));
static_assert(check_law(sorts<5>(std::ranges::sort)));
static_assert(check_law(sorts_stably<5>(foldsort::stable_sort)));

constexpr auto selection_sort = [](auto& xs, auto comp) {
  for (auto x = xs.begin(); x != xs.end(); ++x)
    std::iter_swap(x, std::min_element(x, xs.end(), comp));
};
static_assert(check_law(sorts<5>(selection_sort)));
static_assert(sorts_stably<3>(selection_sort).counterexample == list{{1, 0}, {1, 1}, {0, 2}});

static_assert(sorts<3>([](auto& /*xs*/, auto /*comp*/) {}).counterexample == list{{1, 0}, {0, 1}});

// The length of the shortest input on which `spoil` is caught, after a correct sort.
constexpr std::size_t caught_at(auto spoil) {
  const auto found = sorts<3>([&](list& xs, auto comp) {
    selection_sort(xs, comp);
    if (xs.size() >= 2) spoil(xs);
  });
  return found ? 0 : found.counterexample.size();
}
static_assert(caught_at([](list& /*xs*/) {}) == 0);
static_assert(caught_at([](list& xs) { xs.pop_back(); }) == 2);
static_assert(caught_at([](list& xs) { xs.resize(3, xs.back()); }) == 2);
static_assert(caught_at([](list& xs) { xs[1] = xs[0]; }) == 2);
static_assert(caught_at([](list& xs) { xs[1].key = xs[0].key; }) == 2);
static_assert(caught_at([](list& xs) { xs[1].tag = xs[0].key == xs[1].key ? 0 : xs[1].tag; }) == 2);
static_assert(caught_at([](list& xs) { xs[0].tag = -1; }) == 2);
static_assert(caught_at([](list& xs) { xs[0].tag = 99; }) == 2);

// A repeated element is in order, and no tie has changed places.
static_assert(!sorts_stably<2>([](auto& xs, auto comp) {
  selection_sort(xs, comp);
  if (xs.size() == 2) xs[1] = xs[0];
}));

} // namespace
