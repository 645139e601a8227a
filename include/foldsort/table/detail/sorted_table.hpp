// What sorted_map and sorted_set have in common: an array of rows in order.
#pragma once
// IWYU pragma: private, include <foldsort/table.hpp>

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/table/detail/directory/word.hpp>
#include <foldsort/table/detail/searchable.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// Some rows, and their numbers in order of key, with no key repeated.
template <class Rows, class Permutation>
struct ordered_rows {
  Rows rows;
  const Permutation& perm;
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

template <class Key, class Row>
constexpr const Key& key_of_row(const Row& row) noexcept {
  if constexpr (std::is_same_v<const Row, const Key>) {
    return row; // NOLINT(bugprone-return-const-ref-from-parameter)
  } else {
    return row.first;
  }
}

// The member types of a container whose rows lie in an array.
template <class Key, class Row, class Comp, bool IsMap>
struct row_types {
  /// What the rows are ordered and found by.
  using key_type = Key;
  /// A row: `std::pair<const Key, Value>` in a map, and the key in a set.
  using value_type = std::remove_const_t<Row>;
  /// A comparator of whole rows, by their keys.
  using value_compare = row_compare<value_type, Comp, IsMap>;
  /// A reference to a row. Only a `sorted_map`'s values can be changed through it.
  using reference = Row&;
  /// A read-only reference to a row.
  using const_reference = const Row&;
  /// A pointer to a row. Only a `sorted_map`'s values can be changed through it.
  using pointer = Row*;
  /// A read-only pointer to a row.
  using const_pointer = const Row*;
  /// A `pointer`: the rows lie in an array, in order of key.
  using iterator = Row*;
  /// A `const_pointer`: the rows lie in an array, in order of key.
  using const_iterator = const Row*;
  /// An `iterator` that goes from the last row to the first.
  using reverse_iterator = std::reverse_iterator<iterator>;
  /// A `const_iterator` that goes from the last row to the first.
  using const_reverse_iterator = std::reverse_iterator<const_iterator>;
};

template <class Key, class Row, class Comp>
class table_view;
struct directory_filler;

// Row is `const Key` for a set, and `std::pair<const Key, Value>` for a map.
template <class Key, class Row, std::size_t N, class Comp>
class FOLDSORT_DETAIL_EMPTY_BASES sorted_table
    : public searchable<sorted_table<Key, Row, N, Comp>, Key, N, Comp>,
      public row_types<Key, Row, Comp, !std::is_const_v<Row>> {
  using base = searchable<sorted_table, Key, N, Comp>;
  friend typename base::finder_type;
  template <class, class, class>
  friend class prefix_finder;
  template <class, class, class>
  friend class table_view;
  friend struct directory_filler;

public:
  using typename sorted_table::row_types::iterator;
  using typename sorted_table::row_types::value_type;

  template <class Rows, class Permutation>
  constexpr sorted_table(ordered_rows<Rows, Permutation> source, const Comp& comp,
                         const directory_for<Comp, Key, N>& directory)
      : rows_(constant::gather_array<value_type, N>(source.rows, source.perm)),
        directory_(directory), comp_(comp) {}

  // With a directory that is all zeros.
  template <class Rows, class Permutation>
  constexpr sorted_table(ordered_rows<Rows, Permutation> source, const Comp& comp)
      : rows_(constant::gather_array<value_type, N>(source.rows, source.perm)), directory_(),
        comp_(comp) {}

  /// A pointer to the first row in order of key.
  [[nodiscard]] constexpr const Row* begin() const noexcept { return rows_.data(); }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return comp_; }
  /// A comparator of whole rows, by their keys.
  [[nodiscard]] constexpr auto value_comp() const {
    return typename sorted_table::value_compare{comp_};
  }

  // The members of the base, again for a table that is not const.
  using base::end, base::rbegin, base::rend, base::front, base::back;

  // These are written out, since clangd shows no contract for a template that `using` brings in.

  /// An iterator to the first row that has this key, or `end()` if there is none. At most O(log n),
  /// and typically O(1) for integers and text, which are hashed except on a small core.
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr auto find(const Probe& key) const {
    return base::find(key);
  }
  /// An iterator to the first row whose key does not go before this one, or `end()`. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr auto lower_bound(const Probe& key) const {
    return base::lower_bound(key);
  }
  /// An iterator to the first row whose key goes after this one, or `end()`. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr auto upper_bound(const Probe& key) const {
    return base::upper_bound(key);
  }
  /// The rows that have this key. The result is a range and also a pair of iterators,
  /// and is empty on a miss. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr auto equal_range(const Probe& key) const {
    return base::equal_range(key);
  }
  /// An iterator to the first row of the longest key that `text` begins with, or `end()` if it
  /// begins with none. It reads no more of the text than the longest key has: O(log n) for each
  /// character.
  template <text_to_search<Comp, Key> Text = typename base::braced_view>
  [[nodiscard]] constexpr auto longest_prefix(const Text& text) const {
    return base::longest_prefix(text);
  }
  /// The rows whose keys begin with `text`. The result is a range and also a pair of iterators. It
  /// reads no more of the text than the longest key has: O(log n) for each character.
  template <text_to_search<Comp, Key> Text = typename base::braced_view>
  [[nodiscard]] constexpr auto equal_prefix_range(const Text& text) const {
    return base::equal_prefix_range(text);
  }

  /// A pointer to the first row in order of key. A map's values can be changed through it.
  [[nodiscard]] constexpr iterator begin() noexcept { return rows_.data(); }
  /// The pointer just past the last row. A lookup that misses returns it.
  [[nodiscard]] constexpr iterator end() noexcept { return begin() + N; }
  /// A reverse iterator to the last row in order of key.
  [[nodiscard]] constexpr auto rbegin() noexcept { return std::make_reverse_iterator(end()); }
  /// The reverse iterator just past the first row.
  [[nodiscard]] constexpr auto rend() noexcept { return std::make_reverse_iterator(begin()); }

  /// The first row in order of key. On an empty table it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr Row& front() { return const_cast<Row&>(base::front()); }
  /// The last row in order of key. On an empty table it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr Row& back() { return const_cast<Row&>(base::back()); }

  /// A pointer to the row that has this key, or `end()` if there is none. At most O(log n), and
  /// typically O(1) for integers and text, which are hashed except on a small core.
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr iterator find(const Probe& key) {
    return const_cast<iterator>(base::find(key));
  }
  /// A pointer to the first row whose key does not go before this one, or `end()`. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr iterator lower_bound(const Probe& key) {
    return const_cast<iterator>(base::lower_bound(key));
  }
  /// A pointer to the first row whose key goes after this one, or `end()`. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr iterator upper_bound(const Probe& key) {
    return const_cast<iterator>(base::upper_bound(key));
  }
  /// The rows that have this key. The result is a range and also a pair of iterators,
  /// and is empty on a miss. O(log n).
  template <probe_for<probing<Key, Comp>> Probe = typename base::braced>
  [[nodiscard]] constexpr found_rows<iterator> equal_range(const Probe& key) {
    return writable(base::equal_range(key));
  }

  FOLDSORT_DETAIL_REFUSE_MISFITS(find, typename base::probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(lower_bound, typename base::probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(upper_bound, typename base::probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(equal_range, typename base::probing_type);

  /// A pointer to the row of the longest key that `text` begins with, or `end()` if it begins with
  /// none. It reads no more of the text than the longest key has: O(log n) for each character.
  template <text_to_search<Comp, Key> Text = typename base::braced_view>
  [[nodiscard]] constexpr iterator longest_prefix(const Text& text) {
    return const_cast<iterator>(base::longest_prefix(text));
  }
  /// The rows whose keys begin with `text`. The result is a range and also a pair of iterators. It
  /// reads no more of the text than the longest key has: O(log n) for each character.
  template <text_to_search<Comp, Key> Text = typename base::braced_view>
  [[nodiscard]] constexpr found_rows<iterator> equal_prefix_range(const Text& text) {
    return writable(base::equal_prefix_range(text));
  }

  /// Whether the two tables have equal rows, by the rows' own `==`.
  friend constexpr bool operator==(const sorted_table& a, const sorted_table& b) {
    return a.rows_ == b.rows_;
  }

protected:
  [[nodiscard]] constexpr const auto& value_at(std::size_t place) const noexcept {
    return rows_.data()[place].second;
  }

private:
  static constexpr bool may_repeat = false;

  static constexpr found_rows<iterator> writable(found_rows<const Row*> found) {
    return {const_cast<iterator>(found.first), const_cast<iterator>(found.second)};
  }

  [[nodiscard]] constexpr const auto& directory() const noexcept { return directory_; }
  [[nodiscard]] constexpr const Comp& comp() const noexcept { return comp_; }
  [[nodiscard]] constexpr const Key& key_at(std::size_t place) const noexcept {
    return detail::key_of_row<Key>(rows_.data()[place]);
  }

  std::array<value_type, N> rows_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS directory_for<Comp, Key, N> directory_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp_;
};

} // namespace foldsort::detail
