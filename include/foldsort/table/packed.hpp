// Maps and sets with their text in a pool, and no pointers.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/table/detail/handle.hpp>
#include <foldsort/table/detail/mapping.hpp>
#include <foldsort/table/detail/packing.hpp>
#include <foldsort/table/detail/place_iterator.hpp>
#include <foldsort/table/detail/searchable.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/table_job.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

template <table_kind Kind, class Job>
constexpr auto packed_values_of() {
  if constexpr (Kind == table_kind::map) {
    return packing<Job, &Job::row::second>::value;
  } else {
    return no_values{};
  }
}

template <table_kind Kind, class Job>
struct packed_data {
  using Keys = std::remove_const_t<decltype(packing<Job, Job::proj>::value)>;
  using Values = decltype(detail::packed_values_of<Kind, Job>());
  using small_directory = directory_of<Job, /*MayKeepText=*/false>;

  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Values values = detail::packed_values_of<Kind, Job>();
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS typename small_directory::type directory =
      small_directory::value;
  Keys keys = packing<Job, Job::proj>::value;
};

template <table_kind Kind, class Job>
using packed_key = typename packed_data<Kind, Job>::Keys::value_type;
template <table_kind Kind, class Job>
using packed_value = typename packed_data<Kind, Job>::Values::value_type;

template <table_kind Kind, class Job>
class FOLDSORT_DETAIL_EMPTY_BASES packed_table
    : public searchable<packed_table<Kind, Job>, packed_key<Kind, Job>, Job::size,
                        typename Job::comp_type>,
      public handle {
  using Key = packed_key<Kind, Job>;
  using Comp = typename Job::comp_type;
  static constexpr bool is_map = Kind == table_kind::map;

public:
  /// What the rows are ordered and found by. Text is handed out as a view.
  using key_type = Key;
  /// A row: a pair of a key and its value in a map, and the key in a set.
  using value_type = std::conditional_t<is_map, std::pair<Key, packed_value<Kind, Job>>, Key>;
  /// A comparator of whole rows, by their keys.
  using value_compare = row_compare<value_type, Comp, is_map>;
  /// A row by value, since a packed table makes each row when it is asked for it.
  using reference = value_type;
  /// A row by value, since a packed table makes each row when it is asked for it.
  using const_reference = value_type;
  /// A random-access iterator that gives the rows by value, in order of key.
  using iterator = place_iterator<packed_table, value_type>;
  /// A random-access iterator that gives the rows by value, in order of key.
  using const_iterator = iterator;
  /// An `iterator` that goes from the last row to the first.
  using reverse_iterator = std::reverse_iterator<iterator>;
  /// A `const_iterator` that goes from the last row to the first.
  using const_reverse_iterator = reverse_iterator;

  /// An iterator to the first row in order of key. It makes each row as it is read.
  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(); }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return Job::comp; }
  /// A comparator of whole rows, by their keys.
  [[nodiscard]] constexpr value_compare value_comp() const { return value_compare{Job::comp}; }

  /// Whether the two tables have equal rows, however each is packed.
  template <class OtherJob>
  constexpr bool operator==(const packed_table<Kind, OtherJob>& other) const {
    return detail::have_equal_rows(*this, other);
  }

  // All that the table adds to the program.
  static constexpr packed_data<Kind, Job> stored{};

protected:
  static constexpr decltype(auto) value_at(std::size_t place) { return stored.values[place]; }

private:
  friend typename packed_table::finder_type;
  template <class, class, class>
  friend class prefix_finder;
  friend iterator;
  static constexpr bool may_repeat = false;

  static constexpr const Comp& comp() { return Job::comp; }
  static constexpr const auto& directory() { return stored.directory; }
  static constexpr decltype(auto) key_at(std::size_t place) { return stored.keys[place]; }
  static constexpr value_type row_at(std::size_t place) {
    if constexpr (is_map) {
      return value_type(key_at(place), value_at(place));
    } else {
      return value_type(key_at(place));
    }
  }
};

template <table_kind Kind, class Job>
constexpr auto pack() {
  using Comp = typename Job::comp_type;
  using Key = packed_key<Kind, Job>;
  using Value = packed_value<Kind, Job>;
  if constexpr (!order_for<const Comp, Key> && !order_for<const Comp, typename Job::key>) {
    return !detail::accepts_order<const Comp, typename Job::key>();
  } else if constexpr (!order_for<const Comp, Key>) {
    static_assert(order_for<const Comp, Key>, "foldsort: a packed table hands out text as string "
                                              "views, so its comparator must take those");
    return true;
  } else if constexpr (Kind == table_kind::map) {
    return mapping<packed_table<Kind, Job>, Value, Value>();
  } else {
    return packed_table<Kind, Job>();
  }
}

template <table_kind Kind, const auto& Table, auto Comp>
constexpr auto pack_constant(report_for_table<Kind, void, decltype(Table)>&& report = {}) {
  if constexpr (detail::accepts_table_job<Kind, true, Table, Comp>()) {
    using job = table_job<Kind, Table, Comp>;
    detail::enforce<job>(staged::repeat_in<job>, report);
    return detail::pack<Kind, job>();
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// A constant map of `Table`, a constant table of pairs. Keys and values that are text are stored
/// end to end, so no pointers to them are needed. It has the `const` members of `sorted_map` but
/// for `get_if`, and hands out rows and values by value. Text comes as a string view, followed by a
/// terminator. The map is free to copy. A repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_map_v =
    detail::pack_constant<detail::table_kind::map, Table, Comp.function>();

/// A constant set of `Table`, a constant table of keys. Keys that are text are stored end to end,
/// so no pointers to them are needed. It has the `const` members of `sorted_set`, and hands out
/// keys by value. Text comes as a string view, followed by a terminator. The set is free to copy. A
/// repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_set_v =
    detail::pack_constant<detail::table_kind::set, Table, Comp.function>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
