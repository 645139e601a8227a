// The run-time kernels on lists that are long enough to reach their partitions and merges.
#include <foldsort/laws.hpp>
#include <foldsort/sort.hpp>

namespace {

namespace laws = foldsort::laws;
namespace runtime = foldsort::detail::runtime;
using laws::tagged;

static_assert(laws::check_law(laws::sorts_sampled<70>([](auto& xs, auto comp) {
  runtime::quicksort(xs.begin(), xs.end(), comp);
})));
static_assert(laws::check_law(laws::sorts_sampled<110>([](auto& xs, auto comp) {
  runtime::lean_quicksort(xs.begin(), xs.end(), comp);
})));
static_assert(laws::check_law(laws::sorts_sampled<110>([](auto& xs, auto /*comp*/) {
  const runtime::key_order<foldsort::detail::less_fn, int tagged::*> by_key{{}, &tagged::key};
  runtime::lean_quicksort(xs.begin(), xs.end(), runtime::lean_order<tagged*>(by_key));
})));

static_assert(laws::check_law(laws::sorts_stably_sampled<70>([](auto& xs, auto comp) {
  tagged buffer[24]{};
  runtime::merge_sort(xs.begin(), xs.end(), comp, runtime::copy_workspace<tagged>{buffer, 24});
})));
static_assert(laws::check_law(laws::sorts_stably_sampled<70>([](auto& xs, auto comp) {
  tagged buffer[24]{};
  runtime::merge_sort(xs.begin(), xs.end(), comp, runtime::lean_workspace<tagged>{{}, buffer, 24});
})));
static_assert(laws::check_law(laws::sorts_stably_sampled<50>([](auto& xs, auto comp) {
  runtime::no_workspace none;
  runtime::merge_sort(xs.begin(), xs.end(), comp, none);
})));

// The constant kernel, with its search for runs.
static_assert(laws::check_law(laws::sorts_stably_sampled<100>(foldsort::stable_sort)));

} // namespace
