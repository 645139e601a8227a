// The in-place sorts are insertion sort, on every short input.
#include <foldsort/laws/check_law.hpp>
#include <foldsort/laws/sorts.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <array>

namespace {

namespace laws = foldsort::laws;
namespace runtime = foldsort::detail::runtime;
using foldsort::detail::path;
using laws::tagged;

static_assert(laws::check_law(laws::sorts<5>(foldsort::sort)));
static_assert(laws::check_law(laws::sorts_stably<5>(foldsort::stable_sort)));
static_assert(laws::check_law(laws::sorts_stably<5>([](auto& range, auto comp) {
  std::array<tagged, 2> scratch{};
  foldsort::stable_sort_with(range, scratch, comp);
})));
static_assert(laws::check_law(laws::sorts<4>([](auto& range, auto comp) {
  foldsort::partial_sort(range, range.end(), comp);
})));

// Selecting the middle and then sorting each side by itself sorts the whole.
template <path Path>
constexpr auto by_selection = [](auto& range, auto comp) {
  tagged* const nth = range.begin() + range.size() / 2;
  foldsort::detail::nth_element_fn<Path>{}(range.begin(), nth, range.end(), comp);
  runtime::insertion_sort(range.begin(), nth, comp);
  if (nth != range.end()) runtime::insertion_sort(nth + 1, range.end(), comp);
};
static_assert(laws::check_law(laws::sorts<4>(by_selection<path::speed_path>)));
static_assert(laws::check_law(laws::sorts<5>(by_selection<path::size_path>)));

// In constant evaluation `sort` and `stable_sort` use the kernels of `sorted`, so the run-time
// kernels are called directly here.
static_assert(laws::check_law(laws::sorts<5>([](auto& xs, auto comp) {
  runtime::heapsort(xs.begin(), xs.end(), comp);
})));
static_assert(!laws::sorts_stably<2>([](auto& xs, auto comp) {
  runtime::heapsort(xs.begin(), xs.end(), comp);
}));
static_assert(laws::check_law(laws::sorts_stably<5>([](auto& xs, auto comp) {
  runtime::insertion_sort(xs.begin(), xs.end(), comp);
})));
static_assert(laws::check_law(laws::sorts_stably<4>([](auto& xs, auto comp) {
  runtime::network_sort<runtime::transposition, 4>(xs.begin(), xs.end(), comp);
})));

// Sorts both halves, and leaves the rest to `merge(first, middle, last, buffer, comp)`.
constexpr auto by_merging(auto merge) {
  return [merge](auto& xs, auto comp) {
    tagged* const middle = xs.begin() + xs.size() / 2;
    runtime::insertion_sort(xs.begin(), middle, comp);
    runtime::insertion_sort(middle, xs.end(), comp);
    tagged buffer[5]{};
    merge(xs.begin(), middle, xs.end(), buffer + 0, comp);
  };
}
static_assert(laws::check_law(laws::sorts_stably<5>(by_merging([](auto first, auto middle,
                                                                  auto last, auto, auto comp) {
  runtime::no_workspace none;
  runtime::merge(first, middle, last, comp, none);
}))));
static_assert(laws::check_law(laws::sorts_stably<5>(by_merging([](auto... all) {
  runtime::merge_from_both_ends(all...);
}))));
static_assert(laws::check_law(laws::sorts_stably<5>(by_merging([](auto... all) {
  runtime::lopsided_merge(all...);
}))));
static_assert(laws::check_law(laws::sorts_stably<5>(by_merging([](auto... all) {
  runtime::merge_by_moving(all...);
}))));

} // namespace
