// The elements that laws are checked on: equal keys that can still be told apart.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <cstddef>

namespace foldsort::laws {

/// Ordered by `key` alone, but the same element only if `tag` matches too. The enumerators tag
/// elements 0, 1, 2, ... in the order of the input.
struct tagged {
  int key;
  int tag;

  friend constexpr bool operator==(const tagged& a, const tagged& b) noexcept {
    return a.key == b.key && a.tag == b.tag;
  }
};

/// Whether a law also asks that equal keys come out in the same order on both sides.
enum class ties { any_order, same_order };

namespace detail {

struct by_key_fn {
  constexpr bool operator()(const tagged& a, const tagged& b) const noexcept {
    return a.key < b.key;
  }
};

struct same_fn {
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

/// The order of `tagged` elements.
inline constexpr detail::by_key_fn by_key{};

/// `same(xs, ys, ties)`: the same keys in the same order, and the same elements. By default the
/// elements must be in the same order too.
inline constexpr detail::same_fn same{};

} // namespace foldsort::laws
