// Tells the two trees apart.
#pragma once

#include <foldsort/schemes/leaf_tree.hpp>
#include <foldsort/schemes/node_tree.hpp>

#include <type_traits>

namespace foldsort::schemes {

/// A `node_tree` of any label and capacity.
template <class Tree>
concept any_node_tree =
    std::is_same_v<std::remove_cv_t<Tree>, node_tree<typename Tree::value_type, Tree::capacity()>>;

/// A `leaf_tree` of any label and capacity.
template <class Tree>
concept any_leaf_tree =
    std::is_same_v<std::remove_cv_t<Tree>, leaf_tree<typename Tree::value_type, Tree::capacity()>>;

/// A `node_tree` or a `leaf_tree`, of any label and capacity.
template <class Tree>
concept any_tree = any_node_tree<Tree> || any_leaf_tree<Tree>;

} // namespace foldsort::schemes
