// Maps and sets with their text in a pool, and no pointers.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/sort/constant/job_order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/hashing.hpp>
#include <foldsort/table/detail/packed_column.hpp>
#include <foldsort/table/detail/place_iterator.hpp>
#include <foldsort/table/detail/searchable.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/sorted_map.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

// The values of a set.
struct no_values {
  using value_type = no_values;
};

template <class Keys, class Values, std::size_t N, class Comp>
class packed_table
    : public searchable<packed_table<Keys, Values, N, Comp>, typename Keys::value_type, N, Comp> {
  using Key = typename Keys::value_type;
  using base = searchable<packed_table, Key, N, Comp>;
  static constexpr bool is_map = !std::is_same_v<Values, no_values>;

public:
  using key_type = Key;
  using mapped_type = typename Values::value_type;
  using value_type = std::conditional_t<is_map, std::pair<Key, mapped_type>, Key>;
  using value_compare = row_compare<value_type, Comp, is_map>;
  using reference = value_type;
  using const_reference = value_type;
  using iterator = place_iterator<packed_table, value_type>;
  using const_iterator = iterator;
  using reverse_iterator = std::reverse_iterator<iterator>;
  using const_reverse_iterator = reverse_iterator;

  constexpr packed_table(const Keys& keys, const Values& values, const Comp& comp,
                         const directory_for<Key, Comp, N>& directory)
      : values_(values), directory_(directory), keys_(keys), comp_(comp) {}

  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(*this); }
  [[nodiscard]] constexpr Comp key_comp() const { return comp_; }
  [[nodiscard]] constexpr value_compare value_comp() const { return value_compare{comp_}; }

  template <probe_for<probing<Key, Comp>> Probe = Key>
    requires is_map
  [[nodiscard]] constexpr mapped_type at(const Probe& key) const {
    const location place = this->locate(key);
    if (!place.found) detail::sorted_map_has_no_such_key();
    return mapped_type(values_[place.index]);
  }
  template <probe_for<probing<Key, Comp>> Probe = Key>
    requires is_map
  constexpr mapped_type operator[](const Probe& key) const {
    return at(key);
  }
  template <probe_for<probing<Key, Comp>> Probe = Key>
    requires is_map
  [[nodiscard]] constexpr mapped_type value_or(const Probe& key,
                                               const mapped_type& fallback) const {
    const location place = this->locate(key);
    return place.found ? mapped_type(values_[place.index]) : mapped_type(fallback);
  }

  // The length of the text is in the type, so equal tables have the same type.
  friend constexpr bool operator==(const packed_table& a, const packed_table& b) {
    std::size_t place = 0;
    while (place != N && a.row_at(place) == b.row_at(place)) ++place;
    return place == N;
  }

private:
  friend base;
  friend iterator;

  [[nodiscard]] constexpr const Comp& comp() const noexcept { return comp_; }
  [[nodiscard]] constexpr decltype(auto) key_at(std::size_t place) const { return keys_[place]; }
  [[nodiscard]] constexpr value_type row_at(std::size_t place) const {
    if constexpr (is_map) {
      return value_type(keys_[place], values_[place]);
    } else {
      return value_type(keys_[place]);
    }
  }

  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Values values_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS directory_for<Key, Comp, N> directory_;
  Keys keys_;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS Comp comp_;
};

template <class Job, class Values>
constexpr auto pack(const Values& values) {
  using keys = packing<Job, Job::proj>;
  using Keys = std::remove_const_t<decltype(keys::value)>;
  using Key = typename Keys::value_type;
  using Comp = typename Job::comp_type;
  if constexpr (!order_for<const Comp, Key>) {
    static_assert(order_for<const Comp, Key>, "foldsort: a packed table hands out text as string "
                                              "views, so its comparator must take those");
    return true;
  } else {
    using table = packed_table<Keys, Values, Job::size, Comp>;
    return table(keys::value, values, Job::comp,
                 built_directory<Job, constant::all_rows<Job>, Key>::value);
  }
}

template <const auto& Table, auto Comp>
constexpr auto packed_map_constant(map_report_in<Table>&& report = {}) {
  if constexpr (detail::accepts_map_job<Table, Comp>()) {
    using job = map_job<Table, Comp>;
    detail::enforce<job>(constant::repeat_in<job>, report);
    return detail::pack<job>(packing<job, &job::row::second>::value);
  } else {
    return true; // As in table_algorithm.
  }
}

template <const auto& Table, auto Comp>
constexpr auto packed_set_constant(report_in<Table>&& report = {}) {
  if constexpr (constant::accepts_job<Table, Comp, identity{}>()) {
    using job = constant::sort_job<Table, Comp, identity{}>;
    detail::enforce<job>(constant::repeat_in<job>, report);
    return detail::pack<job>(no_values{});
  } else {
    return true;
  }
}

} // namespace detail

/// `sorted_map_v<Table, Comp>` with all its text inside it, so that it has no pointers. It has the
/// `const` members of `sorted_map` but for `get_if`, and hands out rows and values by value, with
/// text as string views.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_map_v = detail::packed_map_constant<Table, Comp.function>();

/// Likewise `sorted_set_v<Table, Comp>`.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{}>
inline constexpr auto packed_set_v = detail::packed_set_constant<Table, Comp.function>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
