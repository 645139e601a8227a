// 2,000 types, by each of the roads that sorted_t and canonical_t can take.
#include "static_tests/types/support.hpp"

#include <foldsort/types/canonical.hpp>
#include <foldsort/types/sorted.hpp>

#include <boost/mp11/list.hpp>

using foldsort::types::canonical_t, foldsort::types::sorted_t, std::is_same_v, support::sizes;

using ascending = sizes<2000, 1>;
using descending = sizes<2000, 2000>;

constexpr auto as_number = [](auto t) { return sizeof(typename decltype(t)::type); };
constexpr auto on_constants = [](auto a, auto b) { return a.value < b.value; };
static_assert(is_same_v<sorted_t<descending, as_number>, ascending>);
static_assert(is_same_v<sorted_t<descending, hana::sizeof_, on_constants>, ascending>);

using each_twice = boost::mp11::mp_append<sizes<1000, 617>, sizes<1000, 1000>>;
static_assert(is_same_v<canonical_t<each_twice>, sorted_t<sizes<1000, 1>, foldsort::types::name>>);
