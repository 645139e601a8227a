// data BTree a = Empty | Node a (BTree a) (BTree a)
#pragma once

#include <foldsort/schemes/detail/recursion.hpp>
#include <foldsort/schemes/detail/storage.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::schemes {

/// A binary tree with a label in each of at most `Capacity` nodes. A literal nests braces:
/// `node_tree<int, 3>{2, {1}, {}}` is `Node 2 (Node 1 Empty Empty) Empty`.
template <class T, std::size_t Capacity>
class node_tree {
  using storage = detail::node_storage<T, Capacity>;

public:
  /// The label of a node.
  using value_type = T;

  /// A subtree, by reference. It is valid until its tree changes, and converts to a copy.
  class view {
  public:
    /// A view of an empty tree.
    view() = default;

    /// Whether this subtree has no nodes.
    [[nodiscard]] constexpr bool empty() const noexcept { return at_ == detail::none; }
    /// The label of this subtree's root. On an empty subtree it is a compile error, or at run time
    /// goes to the failure handler.
    [[nodiscard]] constexpr const T& label() const { return cell().label; }
    /// The left subtree. On an empty subtree it is a compile error, or at run time goes to the
    /// failure handler.
    [[nodiscard]] constexpr view left() const { return {*storage_, cell().left}; }
    /// The right subtree. On an empty subtree it is a compile error, or at run time goes to the
    /// failure handler.
    [[nodiscard]] constexpr view right() const { return {*storage_, cell().right}; }

  private:
    friend detail::access;
    constexpr view(const storage& whole, detail::link at) : storage_(&whole), at_(at) {}

    constexpr const auto& cell() const {
      if (at_ == detail::none) detail::tree_has_no_such_part();
      return storage_->nodes.data()[at_];
    }

    const storage* storage_ = nullptr;
    detail::link at_ = detail::none;
  };

  /// Makes the empty tree.
  constexpr node_tree() noexcept {} // NOLINT(modernize-use-equals-default): that would zero it.
  /// Makes a tree of one node.
  constexpr node_tree(T label) {
    storage_.root = storage_.node(std::move(label), detail::none, detail::none);
  }
  /// Makes a tree with `label` at the root, above copies of `left` and `right`. To exceed the
  /// capacity is a compile error, or at run time goes to the failure handler.
  constexpr node_tree(T label, const node_tree& left, const node_tree& right) {
    const detail::link first = copy(left.root());
    storage_.root = storage_.node(std::move(label), first, copy(right.root()));
  }
  /// Makes a copy of a subtree.
  constexpr node_tree(view subtree) { storage_.root = copy(subtree); }

  /// The most nodes that the tree can hold.
  [[nodiscard]] static constexpr std::size_t capacity() noexcept { return Capacity; }
  /// The number of nodes.
  [[nodiscard]] constexpr std::size_t size() const noexcept { return storage_.nodes.size(); }
  /// Whether the tree has no nodes.
  [[nodiscard]] constexpr bool empty() const noexcept { return storage_.root == detail::none; }
  /// A view of the whole tree, which is valid until the tree changes.
  [[nodiscard]] constexpr view root() const noexcept {
    return detail::access::view(*this, storage_.root);
  }

  /// Whether the two trees have the same shape and equal labels, whatever their capacities.
  template <std::size_t OtherCapacity>
  constexpr bool operator==(const node_tree<T, OtherCapacity>& other) const {
    struct pair {
      detail::link mine, theirs;
    };
    const auto* const a = storage_.nodes.data();
    const auto* const b = detail::access::storage(other).nodes.data();
    return detail::recurse<Capacity, detail::no_label, bool>(
        pair{storage_.root, detail::access::storage(other).root},
        [&](pair at, auto& then) {
          const auto [i, j] = at;
          if (i == detail::none || j == detail::none) return then.stop(i == j);
          if (!(a[i].label == b[j].label)) return then.stop(false);
          return then.fork({}, {a[i].left, b[j].left}, {a[i].right, b[j].right});
        },
        [](detail::no_label, bool left, bool right) { return left && right; });
  }

private:
  friend detail::access;

  constexpr detail::link copy(view subtree) {
    return detail::recurse<Capacity, const T*, detail::link>(
        subtree,
        [](view at, auto& then) {
          return at.empty() ? then.stop(detail::none)
                            : then.fork(std::addressof(at.label()), at.left(), at.right());
        },
        [&](const T* x, detail::link l, detail::link r) { return storage_.node(*x, l, r); });
  }

  storage storage_;
};

} // namespace foldsort::schemes
