// The forms of a sort give equal types, so no real sort shows that each takes its own route. Here
// the steps disagree on purpose, and each form shows which of them it used.
#include "static_tests/types/support.hpp"

#include <foldsort/types/heap_sort.hpp>
#include <foldsort/types/quick_sort.hpp>

namespace {

using namespace foldsort::types;
using support::same_type;

// Inserts and joins as quicksort does, but splits as heapsort does.
struct mixed_steps : detail::quick_steps {
  static constexpr auto split(auto xs, auto less) { return detail::heap_steps::split(xs, less); }
};
using mixed = detail::derivation<mixed_steps>;

template <int N>
constexpr node tip{hana::int_c<N>, empty_tree{}, empty_tree{}};
constexpr auto xs = hana::tuple_c<int, 2, 1, 3>;

static_assert(same_type(mixed::build(xs), node{hana::int_c<2>, tip<1>, tip<3>}));
static_assert(same_type(mixed::by_insertion(xs), hana::tuple_c<int, 1, 2, 3>));

static_assert(same_type(mixed::unfold(xs), node{hana::int_c<1>, tip<2>, tip<3>}));
static_assert(same_type(mixed::by_hylo(xs), hana::tuple_c<int, 2, 1, 3>));
static_assert(same_type(mixed::deforested(xs), hana::tuple_c<int, 2, 1, 3>));

} // namespace
