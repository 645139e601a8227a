// The recursion that all the paper's insertions share: follow one path from the root, rearranging
// each node on the way, and add the element at its end. The tree is updated in place.
#pragma once

#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/detail/storage.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::schemes::detail {

// A subtree as an insertion step sees it. `t.with(x)` stands for the recursive call `ist x t`; the
// element that goes down is always the one that the node does not keep.
template <class Link>
struct subtree {
  constexpr subtree with(const auto& /*element*/) const { return {at, true}; }

  Link at;
  bool receives = false;
};

// The right-hand side of a clause. It uses each element and each subtree once, and one `with`.
template <class T>
struct node {
  const T& label;
  subtree<link> left, right;
};
template <class T>
node(const T&, subtree<link>, subtree<link>) -> node<T>;

struct branch {
  subtree<leaf_link> left, right;
};

// ist x Empty        = Node x Empty Empty
// ist x (Node y l r) = step x y l r
template <class T, std::size_t N, class Step>
constexpr void insert_along_path(T x, node_tree<T, N>& tree, Step step) {
  auto& storage = access::storage(tree);
  if (storage.nodes.full()) detail::tree_capacity_exceeded();
  auto* const nodes = storage.nodes.data();

  link* at = &storage.root;
  while (*at != none) {
    auto& cell = nodes[*at];
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      detail::prefetch(nodes, cell.left), detail::prefetch(nodes, cell.right);
    const node<T> next = step(x, cell.label, subtree<link>{cell.left}, subtree<link>{cell.right});
    if (std::addressof(next.label) == std::addressof(x)) std::swap(x, cell.label);
    cell.left = next.left.at, cell.right = next.right.at;
    at = next.left.receives ? &cell.left : &cell.right;
  }
  *at = storage.node(std::move(x), none, none);
}

// ist x (Leaf Nothing)  = Leaf (Just x)
// ist x (Leaf (Just y)) = Branch (Leaf (Just x)) (Leaf (Just y))
// ist x (Branch l r)    = step x l r
//
// On the way back up, Branch (Branch a b) r becomes Branch a (Branch b r) wherever `rotates` says
// so of the heights of the two sides.
template <class T, std::size_t N, class Step, class Rotates>
constexpr void insert_along_path(T x, leaf_tree<T, N>& tree, Step step, Rotates rotates) {
  auto& storage = access::storage(tree);
  if (storage.labels.full()) detail::tree_capacity_exceeded();
  branch_cell* const branches = storage.branches.data();

  leaf_link* path[N + 1];
  std::size_t depth = 0;
  leaf_link* at = &storage.root;
  while (at->height != 0) {
    branch_cell& cell = branches[(path[depth++] = at)->index];
    const branch next = step(x, subtree<leaf_link>{cell.left}, subtree<leaf_link>{cell.right});
    cell = {next.left.at, next.right.at};
    at = next.left.receives ? &cell.left : &cell.right;
  }
  if (at->index != none && storage.branches.full()) detail::tree_capacity_exceeded();
  const leaf_link leaf = storage.leaf(std::move(x));
  *at = at->index == none ? leaf : storage.branch(leaf, *at);

  while (depth != 0) {
    branch_cell& cell = branches[(at = path[--depth])->index];
    if (rotates(cell.left.height, cell.right.height)) {
      const link spare = cell.left.index;
      const auto [a, b] = branches[spare];
      branches[spare] = {b, cell.right};
      cell = {a, {spare, branches[spare].height()}};
    }
    at->height = cell.height();
  }
}

} // namespace foldsort::schemes::detail
