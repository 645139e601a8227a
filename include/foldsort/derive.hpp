// Almeida and Pinto's "Deriving Sorting Algorithms", as constexpr code.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
// IWYU pragma: begin_exports
#include <foldsort/derive/container.hpp>
#include <foldsort/derive/heap_sort.hpp>
#include <foldsort/derive/merge_sort.hpp>
#include <foldsort/derive/order_blind.hpp>
#include <foldsort/derive/quick_sort.hpp>
#include <foldsort/derive/specification.hpp>
#include <foldsort/derive/stable_merge_sort.hpp>
// IWYU pragma: end_exports
FOLDSORT_DETAIL_END_OWN_NAMES
