// Trees as indented text and as Graphviz DOT.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
// IWYU pragma: begin_exports
#include <foldsort/draw/dot.hpp>
#include <foldsort/draw/text.hpp>
// IWYU pragma: end_exports
FOLDSORT_DETAIL_END_OWN_NAMES
