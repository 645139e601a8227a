// Two binary trees, and the recursion schemes over them and over lists.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
// IWYU pragma: begin_exports
#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/deforested_hylo.hpp>
#include <foldsort/schemes/fold.hpp>
#include <foldsort/schemes/hylo.hpp>
#include <foldsort/schemes/invariants.hpp>
#include <foldsort/schemes/leaf_tree.hpp>
#include <foldsort/schemes/list_folds.hpp>
#include <foldsort/schemes/node_tree.hpp>
#include <foldsort/schemes/unfold.hpp>
// IWYU pragma: end_exports
FOLDSORT_DETAIL_END_OWN_NAMES
