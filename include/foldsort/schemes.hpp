// Two binary trees, and the recursion schemes over them and over lists.
#pragma once

// GCC would warn that a parameter in here shadows a global that the user declares later.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/deforested_hylo.hpp>
#include <foldsort/schemes/fold.hpp>
#include <foldsort/schemes/hylo.hpp>
#include <foldsort/schemes/invariants.hpp>
#include <foldsort/schemes/leaf_tree.hpp>
#include <foldsort/schemes/list_folds.hpp>
#include <foldsort/schemes/node_tree.hpp>
#include <foldsort/schemes/unfold.hpp>
#pragma GCC diagnostic pop
