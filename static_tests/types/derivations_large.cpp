// 64 elements at default limits: with ties, and in the order that makes the deepest search tree.
#include "static_tests/types/derivation_laws.hpp"

template <int Stride, int Keys, int... I>
constexpr auto keys(std::integer_sequence<int, I...>) {
  return support::items<((I * Stride + 5) % 64 % Keys)...>;
}

static_assert(support::check_all_sorts<64>(keys<27, 40>(std::make_integer_sequence<int, 64>{})));

using quick_sort = foldsort::types::quick_sort;
using ascending = support::sizes<64, 1, support::type_tuple>;
using descending = support::sizes<64, 64, support::type_tuple>;
constexpr auto by_size = hana::ordering(hana::sizeof_);

static_assert(foldsort::types::height(quick_sort::build(descending{}, by_size)) ==
              hana::size_c<64>);
static_assert(support::same_type(quick_sort::by_insertion(descending{}, by_size), ascending{}));
static_assert(support::same_type(quick_sort::by_hylo(descending{}, by_size), ascending{}));
static_assert(support::same_type(quick_sort::deforested(descending{}, by_size), ascending{}));
