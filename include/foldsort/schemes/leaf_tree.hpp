// data LTree a = Leaf (Maybe a) | Branch (LTree a) (LTree a)
#pragma once

#include <foldsort/schemes/detail/recursion.hpp>
#include <foldsort/schemes/detail/storage.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::schemes {

/// A binary tree of at most `Capacity` leaves, each with a label or empty. A literal nests braces:
/// `leaf_tree<int, 3>{{1}, {}}` is `Branch (Leaf (Just 1)) (Leaf Nothing)`.
template <class T, std::size_t Capacity>
class leaf_tree {
  using storage = detail::leaf_storage<T, Capacity>;
  using link = detail::leaf_link;

public:
  /// The label of a leaf.
  using value_type = T;

  /// A subtree, by reference. It is valid until its tree changes, and converts to a copy.
  class view {
  public:
    /// A view of an empty leaf.
    view() = default;

    /// Whether this is a leaf, with a label or empty, and not a branch.
    [[nodiscard]] constexpr bool is_leaf() const noexcept { return at_.height == 0; }
    /// Whether this is a leaf with no label.
    [[nodiscard]] constexpr bool empty() const noexcept { return at_.index == detail::none; }
    /// The label of this leaf. On a branch or an empty leaf it is a compile error, or at run time
    /// goes to the failure handler.
    [[nodiscard]] constexpr const T& label() const {
      if (!is_leaf() || empty()) detail::tree_has_no_such_part();
      return storage_->labels.data()[at_.index];
    }
    /// The left subtree of this branch. On a leaf it is a compile error, or at run time goes to the
    /// failure handler.
    [[nodiscard]] constexpr view left() const { return {*storage_, cell().left}; }
    /// The right subtree of this branch. On a leaf it is a compile error, or at run time goes to
    /// the failure handler.
    [[nodiscard]] constexpr view right() const { return {*storage_, cell().right}; }

  private:
    friend detail::access;
    constexpr view(const storage& whole, link at) : storage_(&whole), at_(at) {}

    constexpr const detail::branch_cell& cell() const {
      if (at_.height == 0) detail::tree_has_no_such_part();
      return storage_->branches.data()[at_.index];
    }

    const storage* storage_ = nullptr;
    link at_ = detail::empty_leaf;
  };

  /// Makes a tree of one empty leaf.
  constexpr leaf_tree() noexcept {} // NOLINT(modernize-use-equals-default): that would zero it.
  /// Makes a tree of one leaf, with this label.
  constexpr leaf_tree(T label) { storage_.root = storage_.leaf(std::move(label)); }
  /// Makes a branch above copies of `left` and `right`. To exceed the capacity is a compile error,
  /// or at run time goes to the failure handler.
  constexpr leaf_tree(const leaf_tree& left, const leaf_tree& right) {
    const link first = copy(left.root());
    storage_.root = storage_.branch(first, copy(right.root()));
  }
  /// Makes a copy of a subtree.
  constexpr leaf_tree(view subtree) { storage_.root = copy(subtree); }

  /// The most leaves that the tree can hold.
  [[nodiscard]] static constexpr std::size_t capacity() noexcept { return Capacity; }
  /// The number of labels.
  [[nodiscard]] constexpr std::size_t size() const noexcept { return storage_.labels.size(); }
  /// Whether the whole tree is one empty leaf.
  [[nodiscard]] constexpr bool empty() const noexcept { return root().empty(); }
  /// A view of the whole tree, which is valid until the tree changes.
  [[nodiscard]] constexpr view root() const noexcept {
    return detail::access::view(*this, storage_.root);
  }

  /// Whether the two trees have the same shape and equal labels, whatever their capacities.
  template <std::size_t OtherCapacity>
  constexpr bool operator==(const leaf_tree<T, OtherCapacity>& other) const {
    struct pair {
      link mine, theirs;
    };
    const auto& that = detail::access::storage(other);
    const auto* const a = storage_.branches.data();
    const auto* const b = that.branches.data();
    return detail::recurse<Capacity, detail::no_label, bool>(
        pair{storage_.root, that.root},
        [&](pair at, auto& then) {
          const detail::link i = at.mine.index;
          const detail::link j = at.theirs.index;
          if (at.mine.height != at.theirs.height) return then.stop(false);
          if (i == detail::none || j == detail::none) return then.stop(i == j);
          if (at.mine.height == 0) return then.stop(storage_.labels[i] == that.labels[j]);
          return then.fork({}, {a[i].left, b[j].left}, {a[i].right, b[j].right});
        },
        [](detail::no_label, bool left, bool right) { return left && right; });
  }

private:
  friend detail::access;

  constexpr link copy(view subtree) {
    return detail::recurse<Capacity, detail::no_label, link>(
        subtree,
        [&](view at, auto& then) {
          if (!at.is_leaf()) return then.fork({}, at.left(), at.right());
          return then.stop(at.empty() ? detail::empty_leaf : storage_.leaf(at.label()));
        },
        [&](detail::no_label, link l, link r) { return storage_.branch(l, r); });
  }

  storage storage_;
};

} // namespace foldsort::schemes
