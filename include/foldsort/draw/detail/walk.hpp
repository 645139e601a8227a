// Visits what is drawn of either tree, in pre-order.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/detail/recursion.hpp>

#include <cstddef>

namespace foldsort::draw::detail {

enum class kind { label, branch, empty };

struct place {
  kind holds;
  std::size_t id, parent, depth;
  bool is_right;
};

// A node whose subtrees are both empty is drawn without them. One empty subtree is drawn, so that
// left and right can be told apart.
template <schemes::any_tree Tree>
constexpr bool shows_subtrees(typename Tree::view at) {
  if constexpr (schemes::any_node_tree<Tree>) {
    return !at.empty() && !(at.left().empty() && at.right().empty());
  } else {
    return !at.is_leaf();
  }
}

// Calls `visit(place, subtree)`.
template <schemes::any_tree Tree, class Visit>
constexpr void walk(const Tree& tree, Visit visit) {
  using schemes::detail::no_label;
  struct seed {
    typename Tree::view at;
    schemes::detail::link parent, depth;
  };
  schemes::detail::link count = 0;
  bool after_a_tip = false; // In pre-order, what follows a tip is a right subtree.

  const auto step = [&](seed next, auto& then) {
    const auto [at, parent, depth] = next;
    const bool forks = detail::shows_subtrees<Tree>(at);
    const kind holds = at.empty()                              ? kind::empty
                       : schemes::any_leaf_tree<Tree> && forks ? kind::branch
                                                               : kind::label;
    const schemes::detail::link id = count++;
    visit(place{holds, id, parent, depth, after_a_tip}, at);
    after_a_tip = !forks;
    return forks ? then.fork({}, {at.left(), id, depth + 1}, {at.right(), id, depth + 1})
                 : then.stop({});
  };
  schemes::detail::recurse<Tree::capacity(), no_label, no_label>(
      seed{tree.root(), 0, 0}, step, [](no_label, no_label, no_label) { return no_label{}; });
}

} // namespace foldsort::draw::detail
