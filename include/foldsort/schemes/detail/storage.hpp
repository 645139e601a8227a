// How the two trees lie in arrays. Links are indices, so a tree is a plain value: it can be copied,
// returned and kept in a constexpr variable.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/schemes/detail/recursion.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::schemes::detail {

[[noreturn]] inline void tree_has_no_such_part() {
  foldsort::detail::fail("schemes: this tree has no such label or subtree");
}

using link = std::uint32_t;
inline constexpr link none = ~link{0};

// Insertion scatters a tree over its array, so a walk through a large one waits for the cache
// unless it asks ahead. For run time only.
template <class Cell>
void prefetch([[maybe_unused]] const Cell* cells, [[maybe_unused]] link at) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_prefetch)
  __builtin_prefetch(static_cast<const void*>(cells + (at == none ? 0 : at)));
#endif
}

template <class Cell, std::size_t Capacity>
constexpr link add_cell(fixed_list<Cell, Capacity>& cells, Cell cell) {
  static_assert(Capacity < none, "foldsort: a tree's capacity must fit in 32 bits");
  const auto index = static_cast<link>(cells.size());
  if (index == Capacity) detail::tree_capacity_exceeded();
  cells.emplace_back(std::move(cell));
  return index;
}

template <class T, std::size_t Capacity>
struct node_storage {
  struct cell {
    T label;
    link left, right;
  };

  constexpr link node(T label, link left, link right) {
    return detail::add_cell(nodes, cell{std::move(label), left, right});
  }

  fixed_list<cell, Capacity> nodes;
  link root = none;
};

// A link that knows the height of what it leads to, which is how an insertion can rebalance in
// constant time per level. Height 0 is a leaf, and then `index` is its label's, or `none`.
struct leaf_link {
  link index;
  link height;
};
inline constexpr leaf_link empty_leaf{none, 0};

struct branch_cell {
  leaf_link left, right;

  constexpr link height() const {
    return 1 + (left.height < right.height ? right.height : left.height);
  }
};

template <class T, std::size_t Capacity>
struct leaf_storage {
  constexpr leaf_link leaf(T label) { return {detail::add_cell(labels, std::move(label)), 0}; }
  constexpr leaf_link branch(leaf_link left, leaf_link right) {
    const branch_cell cell{left, right};
    return {detail::add_cell(branches, cell), cell.height()};
  }

  fixed_list<T, Capacity> labels;
  fixed_list<branch_cell, Capacity == 0 ? 0 : Capacity - 1> branches;
  leaf_link root = empty_leaf;
};

// The schemes' way into a tree.
struct access {
  template <class Tree>
  static constexpr auto& storage(Tree& tree) noexcept {
    return tree.storage_;
  }
  template <class Tree, class Link>
  static constexpr auto view(const Tree& tree, Link at) noexcept {
    return typename Tree::view(tree.storage_, at);
  }
};

} // namespace foldsort::schemes::detail
