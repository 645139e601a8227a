// Checks of a sorter or a container against the specification: exhaustive up to a size, or sampled.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
// IWYU pragma: begin_exports
#include <foldsort/laws/check_law.hpp>
#include <foldsort/laws/container.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/sorts.hpp>
#include <foldsort/laws/sorts_sampled.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/trees.hpp>
#include <foldsort/laws/verdict.hpp>
// IWYU pragma: end_exports
FOLDSORT_DETAIL_END_OWN_NAMES
