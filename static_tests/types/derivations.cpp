// Every sort, in every form: on all permutations to length 4, on every way in which up to three
// keys can tie, and on longer lists with ties.
#include "static_tests/types/derivation_laws.hpp"

#include <boost/hana/permutations.hpp>

using support::items;

template <int... Key>
constexpr bool holds = support::check_all_sorts<8>(items<Key...>);

template <class... Key>
constexpr bool holds_for(const hana::tuple<Key...>&) {
  return holds<Key::value...>;
}

template <int... Key>
constexpr int arrangements_checked =
    hana::unpack(hana::permutations(hana::tuple_c<int, Key...>),
                 [](const auto&... keys) { return (int{holds_for(keys)} + ...); });

static_assert(holds<> && holds<0>);
static_assert(arrangements_checked<0, 1> == 2);
static_assert(arrangements_checked<0, 1, 2> == 6);
static_assert(arrangements_checked<0, 1, 2, 3> == 24);

static_assert(holds<0, 0> && holds<0, 0, 0>);
static_assert(arrangements_checked<0, 0, 1> == 6 && arrangements_checked<0, 1, 1> == 6);
static_assert(holds<0, 0, 0, 0> && holds<1, 0, 1, 0> && holds<1, 1, 0, 0>);
static_assert(holds<2, 0, 1, 0, 2, 1, 0> && holds<1, 1, 1, 0, 1, 1, 1, 1>);

// The smallest lists on which the paper's merge sort and heapsort are not stable.
using support::by_key, support::item, support::same_type;
namespace types = foldsort::types;
static_assert(same_type(types::merge_sort::deforested(items<0, 0, 0>, by_key),
                        hana::tuple_t<item<0, 0>, item<0, 2>, item<0, 1>>));
static_assert(same_type(types::heap_sort::deforested(items<0, 0>, by_key),
                        hana::tuple_t<item<0, 1>, item<0, 0>>));
