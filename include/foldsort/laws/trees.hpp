// Enumerates small trees: every shape with every labelling, whether or not it is balanced, a heap
// or a search tree.
#pragma once

#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>
#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/unfold.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace foldsort::laws {

/// An element, and a tree or other container that has room for it.
template <class Values>
struct insertion {
  /// The element to insert.
  tagged element;
  /// The container to insert it into.
  Values into;
};

namespace detail {

// The number of binary trees with this many forks.
constexpr std::uint64_t catalan(std::size_t forks) {
  std::uint64_t count = 1;
  for (std::uint64_t n = 0; n != forks; ++n) count = count * (4 * n + 2) / (n + 2);
  return count;
}

// One of those trees. Ranks run from all on the left to all on the right.
struct shape {
  std::size_t forks;
  std::uint64_t rank;
};

struct two_shapes {
  shape left, right;
};

constexpr two_shapes children(shape parent) {
  for (std::size_t left = parent.forks - 1, right = 0;; --left, ++right) {
    const std::uint64_t rights = detail::catalan(right);
    const std::uint64_t pairs = detail::catalan(left) * rights;
    if (parent.rank < pairs) return {{left, parent.rank / rights}, {right, parent.rank % rights}};
    parent.rank -= pairs;
  }
}

// Labels a shape in pre-order. The bits of `filled` say which leaves of a leaf tree have a label.
template <class Tree>
constexpr Tree grow(shape root, std::uint32_t filled, const tagged* label) {
  const auto step = [&](shape at, const auto& make) {
    if constexpr (schemes::any_node_tree<Tree>) {
      if (at.forks == 0) return make.empty();
      const auto [l, r] = detail::children(at);
      return make.node(*label++, l, r);
    } else if (at.forks == 0) {
      const bool has_label = (filled & 1U) != 0;
      filled >>= 1U;
      return has_label ? make.leaf(*label++) : make.empty();
    } else {
      const auto [l, r] = detail::children(at);
      return make.branch(l, r);
    }
  };
  return schemes::unfold<Tree>(step, root);
}

// Calls `visit(extras, tree)` on each tree of up to Size nodes, or leaves, while it is true.
// `extras` points at Extras more elements, which take part in every ordering of the keys.
template <class Tree, std::size_t Size, std::size_t Extras, class Visit>
constexpr void each_tree(Visit visit) {
  static_assert(Size < 32, "foldsort::laws: no enumeration of 32 elements would end");
  constexpr bool nodes = schemes::any_node_tree<Tree>;
  for (std::size_t size = nodes ? 0 : 1; size <= Size; ++size) {
    const std::size_t forks = nodes ? size : size - 1;
    const std::uint32_t all = (std::uint32_t{1} << size) - 1;
    for (std::uint32_t filled = nodes ? all : 0; filled <= all; ++filled) {
      const auto labels = static_cast<std::size_t>(std::popcount(filled));
      const auto each_shape = [&](const auto& keys) {
        for (std::uint64_t rank = 0, count = detail::catalan(forks); rank != count; ++rank)
          if (!visit(keys.data(), detail::grow<Tree>({forks, rank}, filled, keys.data() + Extras)))
            return false;
        return true;
      };
      if (!detail::each_list<true, Size + Extras>(Extras + labels, each_shape)) return;
    }
  }
}

template <class Tree>
struct for_all_trees_fn {
  /// Tries `property` on each tree, smallest first. The verdict holds the first on which it is
  /// false.
  template <class Property>
  constexpr verdict<Tree> operator()(Property property) const {
    verdict<Tree> found;
    detail::each_tree<Tree, Tree::capacity(), 0>(
        [&](const tagged*, const Tree& tree) { return detail::try_case(found, property, tree); });
    return found;
  }
};

template <class Tree>
struct for_all_insertions_fn {
  /// Tries `property` on each insertion into a tree, smallest first. The verdict holds the first on
  /// which it is false.
  template <class Property>
  constexpr verdict<insertion<Tree>> operator()(Property property) const {
    verdict<insertion<Tree>> found;
    detail::each_tree<Tree, Tree::capacity() - 1, 1>([&](const tagged* x, const Tree& tree) {
      return detail::try_case(found, property, insertion<Tree>{*x, tree});
    });
    return found;
  }
};

} // namespace detail

/// `for_all_trees<Tree>(property)` tries `property` on every `node_tree<tagged, N>` or
/// `leaf_tree<tagged, N>`, empty leaves included, smallest first. Tags follow pre-order. It stops
/// at the first false, and returns a `verdict`.
template <schemes::any_tree Tree>
inline constexpr detail::for_all_trees_fn<Tree> for_all_trees{};

/// `for_all_insertions<Tree>(property)` tries `property` on every `insertion<Tree>`, smallest
/// first. The element has tag 0. It stops at the first false, and returns a `verdict`.
template <schemes::any_tree Tree>
  requires(Tree::capacity() != 0)
inline constexpr detail::for_all_insertions_fn<Tree> for_all_insertions{};

} // namespace foldsort::laws
