// The elements that laws are checked on: equal keys that can still be told apart.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <cstddef>

namespace foldsort::laws {

/// The element that laws are checked on. It is ordered by `key` alone, so that ties can be told
/// apart by `tag`.
struct tagged {
  /// What `by_key` orders the element by.
  int key;
  /// The element's position in the input, counting from zero.
  int tag;

  /// Whether both the keys and the tags are equal.
  friend constexpr bool operator==(const tagged& a, const tagged& b) noexcept {
    return a.key == b.key && a.tag == b.tag;
  }
};

/// Whether a law also asks that equal keys come out in the same order on both sides.
enum class ties {
  /// Elements with equal keys may come out in any order.
  any_order,
  /// Elements with equal keys must come out in the same order on both sides of the law.
  same_order
};

namespace detail {

struct by_key_fn {
  /// Whether `a.key < b.key`.
  constexpr bool operator()(const tagged& a, const tagged& b) const noexcept {
    return a.key < b.key;
  }
};

struct same_fn {
  /// Whether the lists have the same keys in the same order, and the same elements. Unless the rule
  /// is `ties::any_order`, the elements must be in the same order too.
  template <std::size_t N, std::size_t M>
  [[nodiscard]] constexpr bool operator()(const fixed_list<tagged, N>& xs,
                                          const fixed_list<tagged, M>& ys,
                                          ties rule = ties::same_order) const {
    const std::size_t size = xs.size();
    if (size != ys.size()) return false;
    const tagged* const a = xs.data();
    const tagged* const b = ys.data();
    for (std::size_t i = 0; i != size; ++i)
      if (a[i].key != b[i].key ||
          (a[i].tag != b[i].tag &&
           (rule == ties::same_order || count(a[i], a, size) != count(a[i], b, size) ||
            count(b[i], a, size) != count(b[i], b, size))))
        return false;
    return true;
  }

private:
  static constexpr int count(tagged x, const tagged* items, std::size_t size) {
    int found = 0;
    while (size-- != 0) found += items[size].tag == x.tag && items[size].key == x.key ? 1 : 0;
    return found;
  }
};

} // namespace detail

/// `by_key(a, b)`: the order of `tagged` elements, which is `a.key < b.key`.
inline constexpr detail::by_key_fn by_key{};

/// `same(xs, ys, ties)`: whether two lists of `tagged` have the same keys in the same order, and
/// the same elements. Unless `ties` is `ties::any_order`, the elements must be in the same order
/// too.
inline constexpr detail::same_fn same{};

} // namespace foldsort::laws
