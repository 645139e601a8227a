// What sorted_map and sorted_set have in common: an array of rows in order.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/table/detail/directory.hpp>
#include <foldsort/table/detail/probe.hpp>
#include <foldsort/table/detail/searchable.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// Some rows, and their numbers in order of key, with no key repeated.
template <class Rows, class Order>
struct ordered_rows {
  Rows rows;
  const Order& order;
};

// Orders whole rows by their keys: the pairs of a map, or the keys of a set.
template <class Row, class Comp, bool IsMap>
struct row_compare {
  constexpr bool operator()(const Row& a, const Row& b) const {
    if constexpr (IsMap) {
      return detail::invoke(comp, a.first, b.first);
    } else {
      return detail::invoke(comp, a, b);
    }
  }
  Comp comp;
};

// Row is `const Key` for a set, and `std::pair<const Key, Value>` for a map.
template <class Key, class Row, std::size_t N, class Comp>
class sorted_table : public searchable<sorted_table<Key, Row, N, Comp>, Key, N, Comp> {
  using base = searchable<sorted_table, Key, N, Comp>;
  friend base;

public:
  using key_type = Key;
  using value_type = std::remove_const_t<Row>;
  using value_compare = row_compare<value_type, Comp, !std::is_const_v<Row>>;
  using reference = Row&;
  using const_reference = const Row&;
  using pointer = Row*;
  using const_pointer = const Row*;
  using iterator = Row*;
  using const_iterator = const Row*;
  using reverse_iterator = std::reverse_iterator<iterator>;
  using const_reverse_iterator = std::reverse_iterator<const_iterator>;

  template <class Rows, class Order>
  constexpr sorted_table(ordered_rows<Rows, Order> source, const Comp& comp,
                         const directory_for<Key, Comp, N>& directory)
      : rows_(constant::gather_array<value_type, N>(source.rows, source.order)),
        directory_(directory), comp_(comp) {}

  [[nodiscard]] constexpr const_iterator begin() const noexcept { return rows_.data(); }
  [[nodiscard]] constexpr Comp key_comp() const { return comp_; }
  [[nodiscard]] constexpr value_compare value_comp() const { return value_compare{comp_}; }

  // The same rows, but with values that can change.
  using base::end, base::rbegin, base::rend;
  using base::find, base::lower_bound, base::upper_bound, base::equal_range;
  [[nodiscard]] constexpr iterator begin() noexcept { return rows_.data(); }
  [[nodiscard]] constexpr iterator end() noexcept { return begin() + N; }
  [[nodiscard]] constexpr auto rbegin() noexcept { return reverse_iterator(end()); }
  [[nodiscard]] constexpr auto rend() noexcept { return reverse_iterator(begin()); }

  template <probe_for<probing<Key, Comp>> Probe = Key>
  [[nodiscard]] constexpr iterator find(const Probe& key) {
    return const_cast<iterator>(base::find(key));
  }
  template <probe_for<probing<Key, Comp>> Probe = Key>
  [[nodiscard]] constexpr iterator lower_bound(const Probe& key) {
    return const_cast<iterator>(base::lower_bound(key));
  }
  template <probe_for<probing<Key, Comp>> Probe = Key>
  [[nodiscard]] constexpr iterator upper_bound(const Probe& key) {
    return const_cast<iterator>(base::upper_bound(key));
  }
  template <probe_for<probing<Key, Comp>> Probe = Key>
  [[nodiscard]] constexpr std::pair<iterator, iterator> equal_range(const Probe& key) {
    return {lower_bound(key), upper_bound(key)};
  }

  friend constexpr bool operator==(const sorted_table& a, const sorted_table& b) {
    return a.rows_ == b.rows_;
  }

private:
  [[nodiscard]] constexpr const Comp& comp() const noexcept { return comp_; }
  [[nodiscard]] constexpr const Key& key_at(std::size_t place) const noexcept {
    if constexpr (std::is_const_v<Row>) {
      return rows_.data()[place];
    } else {
      return rows_.data()[place].first;
    }
  }

  std::array<value_type, N> rows_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS directory_for<Key, Comp, N> directory_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp_;
};

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
