// A constant table's own rows, in order of any key.
#pragma once

#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/constant/job_order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/hashing.hpp>
#include <foldsort/table/detail/place_iterator.hpp>
#include <foldsort/table/detail/prefix.hpp>
#include <foldsort/table/detail/searchable.hpp>

#include <cstddef>
#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

[[noreturn]] inline void index_has_no_such_key() { fail("index: no such key"); }
[[noreturn]] inline void index_has_no_such_place() { fail("index: the position is out of range"); }

// The row numbers of a job, in the smallest type that will do; or none, if the rows are in order.
template <class Job, bool IsInOrder = constant::is_in_order<Job>>
struct compact_order {
  static constexpr as_written value{};
};

template <class Job>
struct compact_order<Job, false> {
  using number = counter_for<Job::size - 1>;
  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    constant::array_of<number, Count> numbers{};
    FOLDSORT_DETAIL_FOR(i, Count,
                        numbers.at[i] =
                            static_cast<number>(constant::all_rows<Job>::value.at[first + i]));
    return numbers;
  }
  static constexpr auto value = constant::tabulate<compact_order, Job::size, constant::lap>();
};

// An array of characters is searched as the text in it.
template <class Job, class Key = typename Job::key>
using searched_key =
    std::conditional_t<std::is_array_v<Key> && by_text<typename Job::comp_type, Key>,
                       std::string_view, Key>;

template <class Job, class Key = searched_key<Job>, class Comp = typename Job::comp_type>
using index_probing = std::conditional_t<(is_our_key<Key> || is_tuple<Key>) &&
                                             (natural<Comp, Key> || folds_case<Comp>),
                                         prefix_probing<Key, Comp>, probing<Key, Comp>>;

template <class Job>
class index : public searchable<index<Job>, searched_key<Job>, Job::size, typename Job::comp_type,
                                index_probing<Job>> {
  using probing_type = index_probing<Job>;
  using base =
      searchable<index, searched_key<Job>, Job::size, typename Job::comp_type, probing_type>;
  using typename base::braced;

public:
  using value_type = typename Job::row;
  using reference = const value_type&;
  using const_reference = reference;
  using iterator = place_iterator<index, reference>;
  using const_iterator = iterator;

  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(*this); }
  [[nodiscard]] constexpr typename Job::comp_type key_comp() const { return Job::comp; }

  // By position, as in any random-access range.
  [[nodiscard]] constexpr reference operator[](std::size_t place) const {
    if (place >= Job::size) detail::index_has_no_such_place();
    return row_at(place);
  }

  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr found_rows<iterator> equal_range(const Probe& key) const {
    return {this->lower_bound(key), this->upper_bound(key)};
  }

  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr const value_type* get_if(const Probe& key) const {
    const location place = this->locate(key);
    return place.found ? std::addressof(row_at(place.index)) : nullptr;
  }

  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr reference at(const Probe& key) const {
    const location place = this->locate(key);
    if (!place.found) detail::index_has_no_such_key();
    return row_at(place.index);
  }

private:
  friend base;
  friend iterator;

  [[nodiscard]] constexpr reference row_at(std::size_t place) const {
    return Job::rows[order_.at[place]];
  }
  [[nodiscard]] static constexpr const auto& comp() { return Job::comp; }
  [[nodiscard]] constexpr decltype(auto) key_at(std::size_t place) const {
    if constexpr (std::is_same_v<searched_key<Job>, typename Job::key>) {
      return detail::invoke(Job::proj, row_at(place));
    } else {
      return detail::view_of<std::string_view>(detail::invoke(Job::proj, row_at(place)));
    }
  }

  using order = compact_order<Job>;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS std::remove_const_t<decltype(order::value)> order_ =
      order::value;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS typename directory_of<Job, order>::type directory_ =
      built_directory<Job, order>::value;
};

template <class Job>
inline constexpr finding disorder_of =
    constant::disorder_in<Job>(compact_order<Job>::value, strictness::always);

template <bool Unique, const auto& Table, auto Comp, auto Proj>
constexpr auto index_constant(report_in<Table, Proj>&& report = {}) {
  if constexpr (constant::accepts_job<Table, Comp, Proj>()) {
    using job = constant::sort_job<Table, Comp, Proj>;
    static_assert(std::is_lvalue_reference_v<decltype(job::rows[0])>,
                  "foldsort: an index refers to the rows, so the table must hold them");
    if constexpr (Unique) {
      detail::enforce<job>(constant::repeat_in<job>, report);
    } else {
      detail::enforce<job>(disorder_of<job>, report);
    }
    return index<job>();
  } else {
    return true; // As in table_algorithm.
  }
}

} // namespace detail

/// The rows of `Table` in stable order of a key that may repeat: a random-access range of
/// `const Row&` with the lookup members of `std::multiset`, `get_if` and `at`. It copies no row.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto index_v = detail::index_constant<false, Table, Comp.function, Proj>();

/// Likewise, but a repeated key is a compile error.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto unique_index_v = detail::index_constant<true, Table, Comp.function, Proj>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
