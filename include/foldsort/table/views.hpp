// Maps and sets of any length, by reference.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/table/detail/handle.hpp>
#include <foldsort/table/detail/mapping.hpp>
#include <foldsort/table/detail/searchable.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/text_search_view.hpp>
#include <foldsort/table/sorted_map.hpp> // IWYU pragma: export
#include <foldsort/table/sorted_set.hpp> // IWYU pragma: export

#include <cstddef>
#include <type_traits>
#include <utility>

#define FOLDSORT_DETAIL_NO_VIEW_OF_A_HANDLE                                                        \
  "foldsort: a view cannot refer to an index or a packed table: pass that by value, as `auto`, "   \
  "or view a sorted_map_v or a sorted_set_v"

namespace foldsort {
namespace detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void view_of_no_table_has_no_comparator() {
  fail("view: it refers to no table, and its comparator has no default");
}

// The comparator of a view. One that has state is not copied, since another set may be assigned to
// the one that the view refers to.
template <class Comp>
struct comparator_of_view {
  comparator_of_view() = default;
  constexpr explicit comparator_of_view(const Comp& given) : comp(std::addressof(given)) {}
  [[nodiscard]] constexpr const Comp& get() const { return *comp; }
  [[nodiscard]] constexpr Comp copy() const {
    if (!FOLDSORT_DETAIL_IS_NULL(comp)) return *comp;
    if constexpr (std::is_default_constructible_v<Comp>) {
      return Comp{};
    } else {
      detail::view_of_no_table_has_no_comparator();
    }
  }
  const Comp* comp = nullptr;
};

template <class Comp>
  requires std::is_empty_v<Comp>
struct comparator_of_view<Comp> {
  comparator_of_view() = default;
  constexpr explicit comparator_of_view(const Comp& given) : comp(given) {}
  [[nodiscard]] constexpr const Comp& get() const { return comp; }
  [[nodiscard]] constexpr Comp copy() const { return comp; }
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp{};
};

// Refers to a `sorted_table<Key, Row, N, Comp>` of any N.
template <class Key, class Row, class Comp>
class table_view : public searchable<table_view<Key, Row, Comp>, Key, unbounded, Comp>,
                   public row_types<Key, const Row, Comp, !std::is_const_v<Row>>,
                   public std::ranges::view_base {
  friend typename table_view::finder_type;
  template <class, class, class>
  friend class prefix_finder;

  using directory_type =
      std::conditional_t<!has_words<Comp, Key>, no_directory,
                         std::conditional_t<ordered_as_text<Comp, Key>,
                                            text_search_view<Key, Row, Comp>, directory_view>>;

public:
  /// A view of no rows.
  table_view() = default;

  /// Refers to a map or a set, which must outlive the view.
  template <std::size_t N, one_of<Comp> Same>
  constexpr table_view(const sorted_table<Key, Row, N, Same>& table)
      : rows_(table.begin()), size_(N), directory_(refer_to(table)), comp_(table.comp_) {}

  /// Refused, because a temporary would be gone before the view is used.
  template <std::size_t N, one_of<Comp> Same>
  table_view(const sorted_table<Key, Row, N, Same>&&) = delete;

  /// A pointer to the first row in order of key.
  [[nodiscard]] constexpr const Row* begin() const noexcept { return rows_; }
  /// Whether the view has no rows.
  [[nodiscard]] constexpr bool empty() const noexcept { return size_ == 0; }
  /// The number of rows.
  [[nodiscard]] constexpr std::size_t size() const noexcept { return size_; }
  /// The number of rows: a table cannot grow.
  [[nodiscard]] constexpr std::size_t max_size() const noexcept { return size_; }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return comp_.copy(); }
  /// A comparator of whole rows, by their keys.
  [[nodiscard]] constexpr auto value_comp() const {
    return typename table_view::value_compare{key_comp()};
  }

  /// Whether the two views have equal rows, by the rows' own `==`.
  friend constexpr bool operator==(const table_view& a, const table_view& b) {
    return detail::have_equal_rows(a, b);
  }

protected:
  [[nodiscard]] constexpr const auto& value_at(std::size_t place) const noexcept {
    return rows_[place].second;
  }

private:
  static constexpr bool may_repeat = false;

  template <std::size_t N, class Same>
  static constexpr directory_type refer_to(const sorted_table<Key, Row, N, Same>& table) {
    if constexpr (has_words<Comp, Key> && ordered_as_text<Comp, Key>) {
      return {table.directory_, std::integral_constant<std::size_t, N>{}};
    } else {
      return directory_type(table.directory_);
    }
  }

  [[nodiscard]] constexpr const auto& directory() const noexcept { return directory_; }
  [[nodiscard]] constexpr const Comp& comp() const noexcept { return comp_.get(); }
  [[nodiscard]] constexpr const Key& key_at(std::size_t place) const noexcept {
    return detail::key_of_row<Key>(rows_[place]);
  }

  const Row* rows_ = nullptr;
  std::size_t size_ = 0;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS
  directory_type directory_{};
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS comparator_of_view<Comp> comp_{};
};

} // namespace detail

/// Refers to a `sorted_map<Key, Value, N, Comp>` of any N, as `std::span` does to an array, and has
/// its `const` members. It is empty by default. The map must outlive it.
template <class Key, class Value, class Comp = detail::less_fn>
class map_view
    : public detail::mapping<
          detail::table_view<Key, std::pair<const Key, Value>, std::remove_const_t<Comp>>, Value> {
public:
  map_view() = default;
  using map_view::mapping::mapping;

  template <detail::is_handle Table>
  FOLDSORT_DETAIL_REFUSED_CONSTRUCTOR(map_view, Table, FOLDSORT_DETAIL_NO_VIEW_OF_A_HANDLE);
};

/// Refers to a `sorted_set<Key, N, Comp>` of any N, as `std::span` does to an array, and has its
/// `const` members. It is empty by default. The set must outlive it.
template <class Key, class Comp = detail::less_fn>
class set_view : public detail::table_view<Key, const Key, std::remove_const_t<Comp>> {
public:
  set_view() = default;
  using set_view::table_view::table_view;

  template <detail::is_handle Table>
  FOLDSORT_DETAIL_REFUSED_CONSTRUCTOR(set_view, Table, FOLDSORT_DETAIL_NO_VIEW_OF_A_HANDLE);
};

template <class Key, class Value, std::size_t N, class Comp>
map_view(const sorted_map<Key, Value, N, Comp>&) -> map_view<Key, Value, Comp>;

template <class Key, std::size_t N, class Comp>
set_view(const sorted_set<Key, N, Comp>&) -> set_view<Key, Comp>;

} // namespace foldsort

template <class Key, class Value, class Comp>
inline constexpr bool std::ranges::enable_borrowed_range<foldsort::map_view<Key, Value, Comp>> =
    true;
template <class Key, class Comp>
inline constexpr bool std::ranges::enable_borrowed_range<foldsort::set_view<Key, Comp>> = true;

FOLDSORT_DETAIL_END_OWN_NAMES
