// Exhaustive checks, up to a size, of a sorter or a container against the specification.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/laws/container.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/sorts.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/trees.hpp>
#include <foldsort/laws/verdict.hpp>
FOLDSORT_DETAIL_END_OWN_NAMES
