#define FOLDSORT_DETAIL_SMALL_CORE true

#include "static_tests/table/searches.hpp"

static_assert(sizeof foldsort::sorted_set_v<searches::views> == sizeof searches::views);
