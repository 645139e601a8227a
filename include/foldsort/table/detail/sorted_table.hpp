// What sorted_map and sorted_set have in common: rows in order, and the ways to find them.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/table/detail/probe.hpp>
#include <foldsort/table/detail/search.hpp>
#include <foldsort/table/detail/text_search.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// Some rows, and their numbers in order of key, with no key repeated.
template <class Row, class Order>
struct ordered_rows {
  const Row* rows;
  const Order& order;
};

// Row is `const Key` for a set, and `std::pair<const Key, Value>` for a map.
template <class Key, class Row, std::size_t N, class Comp>
class sorted_table {
public:
  using key_type = Key;
  using value_type = std::remove_const_t<Row>;
  using key_compare = Comp;
  using size_type = std::size_t;
  using difference_type = std::ptrdiff_t;
  using reference = Row&;
  using const_reference = const Row&;
  using pointer = Row*;
  using const_pointer = const Row*;
  using iterator = Row*;
  using const_iterator = const Row*;
  using reverse_iterator = std::reverse_iterator<iterator>;
  using const_reverse_iterator = std::reverse_iterator<const_iterator>;

  template <class Source, class Order>
  constexpr sorted_table(ordered_rows<Source, Order> source, const Comp& comp)
      : rows_(constant::gather_array<value_type, N>(source.rows, source.order)), comp_(comp) {}

  [[nodiscard]] constexpr iterator begin() noexcept { return rows_.data(); }
  [[nodiscard]] constexpr const_iterator begin() const noexcept { return rows_.data(); }
  [[nodiscard]] constexpr iterator end() noexcept { return begin() + N; }
  [[nodiscard]] constexpr const_iterator end() const noexcept { return begin() + N; }
  [[nodiscard]] constexpr const_iterator cbegin() const noexcept { return begin(); }
  [[nodiscard]] constexpr const_iterator cend() const noexcept { return end(); }
  [[nodiscard]] constexpr auto rbegin() noexcept { return reverse_iterator(end()); }
  [[nodiscard]] constexpr auto rbegin() const noexcept { return const_reverse_iterator(end()); }
  [[nodiscard]] constexpr auto rend() noexcept { return reverse_iterator(begin()); }
  [[nodiscard]] constexpr auto rend() const noexcept { return const_reverse_iterator(begin()); }
  [[nodiscard]] constexpr auto crbegin() const noexcept { return rbegin(); }
  [[nodiscard]] constexpr auto crend() const noexcept { return rend(); }

  [[nodiscard]] static constexpr bool empty() noexcept { return N == 0; }
  [[nodiscard]] static constexpr size_type size() noexcept { return N; }
  [[nodiscard]] static constexpr size_type max_size() noexcept { return N; }

  [[nodiscard]] constexpr Comp key_comp() const { return comp_; }
  [[nodiscard]] constexpr auto value_comp() const {
    return [comp = comp_](const Row& a, const Row& b) -> bool {
      return detail::invoke(comp, key_of(a), key_of(b));
    };
  }

  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr iterator find(const Probe& key) {
    return begin() + index_of(key);
  }
  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr const_iterator find(const Probe& key) const {
    return begin() + index_of(key);
  }

  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr bool contains(const Probe& key) const {
    return locate(key).found;
  }
  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr size_type count(const Probe& key) const {
    return upper(key) - lower(key);
  }

  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr iterator lower_bound(const Probe& key) {
    return begin() + lower(key);
  }
  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr const_iterator lower_bound(const Probe& key) const {
    return begin() + lower(key);
  }

  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr iterator upper_bound(const Probe& key) {
    return begin() + upper(key);
  }
  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr const_iterator upper_bound(const Probe& key) const {
    return begin() + upper(key);
  }

  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr std::pair<iterator, iterator> equal_range(const Probe& key) {
    return {lower_bound(key), upper_bound(key)};
  }
  template <probe_for<Key, Comp> Probe = Key>
  [[nodiscard]] constexpr std::pair<const_iterator, const_iterator>
  equal_range(const Probe& key) const {
    return {lower_bound(key), upper_bound(key)};
  }

  friend constexpr bool operator==(const sorted_table& a, const sorted_table& b) {
    return a.rows_ == b.rows_;
  }

protected:
  template <class Probe>
  [[nodiscard]] constexpr location locate(const Probe& probe) const {
    const auto& key = detail::prepared<Key, Comp>(probe);
    if constexpr (N == 0) {
      return {0, false};
    } else if constexpr (is_string_view<Key> && std::is_same_v<Comp, less_fn> &&
                         std::is_same_v<decltype(key), const Key&>) {
      return detail::find_text(begin(), N, key, [](const Row& row) { return key_of(row); });
    } else {
      // Leaving out the last row keeps the candidate in bounds.
      const size_type index = lower<N - 1>(key);
      const bool is_less = before(key_of(begin()[index]), key);
      const bool is_greater = before(key, key_of(begin()[index]));
      return {index, !is_less && !is_greater};
    }
  }

private:
  static constexpr const Key& key_of(const Row& row) noexcept {
    if constexpr (std::is_const_v<Row>) {
      return row; // NOLINT(bugprone-return-const-ref-from-parameter): rows are never temporaries.
    } else {
      return row.first;
    }
  }

  template <class A, class B>
  [[nodiscard]] constexpr bool before(const A& a, const B& b) const {
    return detail::invoke(comp_, a, b);
  }

  template <std::size_t Rows = N, class Probe>
  [[nodiscard]] constexpr size_type lower(const Probe& probe) const {
    const auto& key = detail::prepared<Key, Comp>(probe);
    return detail::count_before<Rows>(begin(),
                                      [&](const Row& row) { return before(key_of(row), key); });
  }

  template <class Probe>
  [[nodiscard]] constexpr size_type upper(const Probe& probe) const {
    const auto& key = detail::prepared<Key, Comp>(probe);
    return detail::count_before<N>(begin(),
                                   [&](const Row& row) { return !before(key, key_of(row)); });
  }

  template <class Probe>
  [[nodiscard]] constexpr size_type index_of(const Probe& key) const {
    const location row = locate(key);
    return row.found ? row.index : N;
  }

  std::array<value_type, N> rows_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp_;
};

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
