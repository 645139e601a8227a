// Trees as indented text and as Graphviz DOT.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/draw/dot.hpp>
#include <foldsort/draw/text.hpp>
FOLDSORT_DETAIL_END_OWN_NAMES
