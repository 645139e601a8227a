// Maps and sets with their text in a pool, and no pointers.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/descent.hpp>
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

template <class Keys, class Values, std::size_t N, class Comp, class Directory>
class packed_table : public searchable<packed_table<Keys, Values, N, Comp, Directory>,
                                       typename Keys::value_type, N, Comp> {
  using Key = typename Keys::value_type;
  static constexpr bool is_map = !std::is_same_v<Values, no_values>;

public:
  /// What the rows are ordered and found by. Text is handed out as a view.
  using key_type = Key;
  /// A row: a pair of a key and its value in a map, and the key in a set.
  using value_type = std::conditional_t<is_map, std::pair<Key, typename Values::value_type>, Key>;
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

  // NOLINTNEXTLINE(modernize-pass-by-value): nothing here is cheaper to move.
  constexpr packed_table(const Keys& keys, const Values& values, const Comp& comp,
                         const Directory& directory)
      : values_(values), directory_(directory), keys_(keys), comp_(comp) {}

  /// An iterator to the first row in order of key. It makes each row as it is read.
  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(*this); }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return comp_; }
  /// A comparator of whole rows, by their keys.
  [[nodiscard]] constexpr value_compare value_comp() const { return value_compare{comp_}; }

  /// Whether the two tables have equal rows, however each is packed.
  template <class OtherKeys, class OtherValues, class OtherDirectory>
  constexpr bool
  operator==(const packed_table<OtherKeys, OtherValues, N, Comp, OtherDirectory>& other) const {
    return detail::have_equal_rows(*this, other);
  }

protected:
  [[nodiscard]] constexpr decltype(auto) value_at(std::size_t place) const {
    return values_[place];
  }

private:
  friend typename packed_table::finder_type;
  template <class, class, class>
  friend class prefix_finder;
  friend iterator;
  static constexpr bool may_repeat = false;

  [[nodiscard]] constexpr const Comp& comp() const { return comp_; }
  [[nodiscard]] constexpr decltype(auto) key_at(std::size_t place) const { return keys_[place]; }
  [[nodiscard]] constexpr value_type row_at(std::size_t place) const {
    if constexpr (is_map) {
      return value_type(keys_[place], values_[place]);
    } else {
      return value_type(keys_[place]);
    }
  }

  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Values values_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Directory directory_;
  Keys keys_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp_;
};

// Checks that the packed texts are still in order. A string class may have a `<` of its own, such
// as one that puts shorter strings first, and the views that replace it do not.
template <class Job>
struct packed_order_scanner {
  static constexpr finding scan(std::size_t first, std::size_t count) {
    constexpr const auto& keys = packing<Job, Job::proj>::value;
    auto comp = Job::comp;
    identity whole;
    return constant::first_descent<true, decltype(keys)>(keys, first, first + count, comp, whole);
  }
};

template <class Job, class Values>
constexpr auto pack(const Values& values) {
  using keys = packing<Job, Job::proj>;
  using Keys = std::remove_const_t<decltype(keys::value)>;
  using Key = typename Keys::value_type;
  using Value = typename Values::value_type;
  using Comp = typename Job::comp_type;
  if constexpr (!order_for<const Comp, Key> && !order_for<const Comp, typename Job::key>) {
    return !detail::accepts_order<const Comp, typename Job::key>();
  } else if constexpr (!order_for<const Comp, Key>) {
    static_assert(order_for<const Comp, Key>, "foldsort: a packed table hands out text as string "
                                              "views, so its comparator must take those");
    return true;
  } else {
    if constexpr (!std::is_same_v<Key, typename Job::key> && !standard_text<typename Job::key>)
      static_assert(!is_fault(staged::first_fault<packed_order_scanner<Job>, 0, Job::size,
                                                  staged::unknown_price.piece>::value),
                    "foldsort: a packed table keeps only the text, which is in another order than "
                    "these keys: use sorted_map_v or sorted_set_v");
    using table = packed_table<Keys, Values, Job::size, Comp, typename directory_of<Job>::type>;
    using result =
        std::conditional_t<std::is_same_v<Values, no_values>, table, mapping<table, Value, Value>>;
    return result(keys::value, values, Job::comp, directory_of<Job>::value);
  }
}

template <table_kind Kind, const auto& Table, auto Comp>
constexpr auto pack_constant(report_for_table<Kind, void, decltype(Table)>&& report = {}) {
  if constexpr (detail::accepts_table_job<Kind, true, Table, Comp>()) {
    using job = table_job<Kind, Table, Comp>;
    detail::enforce<job>(staged::repeat_in<job>, report);
    if constexpr (Kind == table_kind::map) {
      return detail::pack<job>(packing<job, &job::row::second>::value);
    } else {
      return detail::pack<job>(no_values{});
    }
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// A constant map of `Table`, a constant table of pairs, that keeps inside itself the keys and
/// values that are text, and so needs no pointer to them. It has the `const` members of
/// `sorted_map` but for `get_if`, and hands out rows and values by value, with text as string
/// views. Text that was a C string is followed by its terminator. A repeated key is a compile
/// error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_map_v =
    detail::pack_constant<detail::table_kind::map, Table, Comp.function>();

/// A constant set of `Table`, a constant table of keys, that keeps inside itself the keys that are
/// text, and so needs no pointer to them. It has the `const` members of `sorted_set`, and hands out
/// keys by value, with text as string views. A repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_set_v =
    detail::pack_constant<detail::table_kind::set, Table, Comp.function>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
