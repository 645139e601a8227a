// Lists longer than the instantiation depth, and than Clang's limit on a fold expression.
#include "static_tests/types/support.hpp"

#include <foldsort/types/sort.hpp>
#include <foldsort/types/sorted.hpp>

namespace types = foldsort::types;
using std::is_same_v, support::sizes, support::type_tuple;

static_assert(is_same_v<types::sorted_t<sizes<2000, 1237>, hana::sizeof_>, sizes<2000, 1>>);
static_assert(is_same_v<types::sorted_t<sizes<1000, 1>, hana::sizeof_>, sizes<1000, 1>>);

constexpr auto smaller = []<class A, class B>(hana::basic_type<A>, hana::basic_type<B>) {
  return hana::bool_c<(sizeof(A) < sizeof(B))>;
};
static_assert(support::same_type(types::sort(sizes<300, 187, type_tuple>{}, smaller),
                                 sizes<300, 1, type_tuple>{}));
