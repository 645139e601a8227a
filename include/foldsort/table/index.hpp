// A constant table's own rows, in order of any key.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/table/detail/arguments.hpp>
#include <foldsort/table/detail/place_iterator.hpp>
#include <foldsort/table/detail/searchable.hpp>
#include <foldsort/table/detail/table_job.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void index_has_no_such_key() {
  fail("index: no such key");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void index_has_no_such_place() {
  fail("index: the position is out of range");
}

// The row numbers of a job, in the smallest type that will do; or none, if the rows are in order.
template <class Job, bool IsInOrder = staged::is_in_order<Job>>
struct compact_permutation {
  static constexpr as_written value{};
};

template <class Job>
struct compact_permutation<Job, false> {
  using number = counter_for<Job::size - 1>;
  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    array_of<number, Count> numbers{};
    FOLDSORT_DETAIL_FOR(
        i, Count, numbers.at[i] = static_cast<number>(staged::all_rows<Job>::value.at[first + i]));
    return numbers;
  }
  static constexpr auto value =
      staged::tabulate<compact_permutation, Job::size, staged::values_in_a_lap>();
};

// Two iterators: a range for a `for`, and a pair for a structured binding.
template <class Iterator>
struct found_rows {
  /// An iterator to the first row that was found.
  [[nodiscard]] constexpr Iterator begin() const { return first; }
  /// The iterator just past the last row that was found.
  [[nodiscard]] constexpr Iterator end() const { return second; }
  /// Whether no row was found.
  [[nodiscard]] constexpr bool empty() const { return first == second; }
  /// How many rows were found.
  [[nodiscard]] constexpr std::size_t size() const {
    return static_cast<std::size_t>(second - first);
  }
  /// The first row that was found. If there is none, it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) front() const {
    if (empty()) detail::table_is_empty();
    return *first;
  }
  /// The last row that was found. If there is none, it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) back() const {
    if (empty()) detail::table_is_empty();
    return second[-1];
  }

  /// An iterator to the first row that was found.
  Iterator first;
  /// The iterator just past the last row that was found.
  Iterator second;
};

// Whether `index[key]` compiles, because the key is an unscoped enum, but gives another row than
// `at(key)`. The two agree only if the keys are 0, 1, 2 and so on.
template <class Key, class Job>
concept mistakable_subscript =
    std::is_same_v<Key, typename Job::key> && std::is_enum_v<Key> &&
    std::is_convertible_v<Key, std::size_t> && Job::size != 0 && !requires {
      requires ordered_as_integer<typename Job::comp_type, Key> &&
                   !falling<typename Job::comp_type, Key>;
      requires(detail::counts_up<Job>() && integer_at<Job, 0>::value == 0);
    };

template <class Job, class Key = typename Job::key, class Comp = typename Job::comp_type>
class index : public searchable<index<Job>, Key, Job::size, Comp, probing<Key, Comp, false>> {
  using probing_type = typename index::searchable::probing_type;
  using braced = typename probing_type::braced;

public:
  /// A row of the table that the index refers to.
  using value_type = typename Job::row;
  /// A read-only reference to a row in your own table.
  using reference = const value_type&;
  /// A read-only reference to a row in your own table.
  using const_reference = reference;
  /// A random-access iterator over the rows, in order of key.
  using iterator = place_iterator<index, reference>;
  /// A random-access iterator over the rows, in order of key.
  using const_iterator = iterator;

  /// An iterator to the first row in order of key.
  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(*this); }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return Job::comp; }

  /// Takes a position, not a key: the row that is `place`-th in order, counting from zero. To look
  /// up a key, use `at`. A position that is out of range is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr reference operator[](std::size_t place) const {
    if (place >= Job::size) detail::index_has_no_such_place();
    return row_at(place);
  }
  /// Takes a position, not a key, though this enumerator looks like one. To look it up, use `at`.
  template <mistakable_subscript<Job> Enum>
  [[deprecated("foldsort: this subscript is a position; to look up a key, write "
               "at(key)")]] [[nodiscard]] constexpr reference
  operator[](Enum place) const {
    return (*this)[static_cast<std::size_t>(place)];
  }

  /// The rows that have this key, in the order of the table. The result is a range and also a pair
  /// of iterators, and is empty on a miss. O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr found_rows<iterator> equal_range(const Probe& key) const {
    return {this->lower_bound(key), this->upper_bound(key)};
  }

  /// The rows whose keys begin with `text`. The result is a range and also a pair of iterators, and
  /// is empty if there are none. O(log n) for each character, up to the length of the longest key.
  template <text_to_search<Comp, Key> Text = typename index::searchable::braced_view>
  [[nodiscard]] constexpr found_rows<iterator> equal_prefix_range(const Text& text) const {
    const auto [first, last] = index::searchable::equal_prefix_range(text);
    return {first, last};
  }

  /// A pointer to the first row that has this key, in your own table; or null if there is none. At
  /// most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr const value_type* get_if(const Probe& key) const {
    const location result = this->locate(key);
    return result.found ? std::addressof(row_at(result.place)) : nullptr;
  }

  /// The first row that has this key. A missing key is a compile error, or at run time goes to the
  /// failure handler; `get_if` allows for a miss. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr reference at(const Probe& key) const {
    const location result = this->locate(key);
    if (!result.found) detail::index_has_no_such_key();
    return row_at(result.place);
  }

private:
  friend typename index::finder_type;
  template <class, class, class>
  friend class prefix_finder;
  friend iterator;
  static constexpr bool may_repeat = !detail::counts_up<Job>();

  [[nodiscard]] static constexpr const Comp& comp() { return Job::comp; }
  [[nodiscard]] constexpr reference row_at(std::size_t place) const {
    return Job::rows[perm_.at[place]];
  }
  [[nodiscard]] constexpr decltype(auto) key_at(std::size_t place) const {
    return detail::invoke(Job::proj, row_at(place));
  }

  using perm = compact_permutation<Job>;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS std::remove_const_t<decltype(perm::value)> perm_ = perm::value;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS typename directory_of<Job>::type directory_ =
      directory_of<Job>::value;
};

// A shorter name, for errors to print.
template <const auto& Table, auto Comp, auto Proj>
class index_of : public index<staged::job<Table, Comp, Proj>> {};

template <bool Unique, const auto& Table, auto Comp, auto Proj>
constexpr auto index_constant(report_in<Table, Proj>&& report = {}) {
  if constexpr (staged::accepts_job<Table, Comp, Proj>()) {
    using job = staged::job<Table, Comp, Proj>;
    static_assert(std::is_lvalue_reference_v<decltype(job::rows[0])>,
                  "foldsort: an index refers to the rows, so the table must hold them");
    if constexpr (Unique) {
      detail::enforce<job>(staged::repeat_in<job>, report);
    } else {
      detail::enforce<job>(staged::flaw_in<job, compact_permutation<job>>, report);
    }
    return index_of<Table, Comp, Proj>();
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// `index_v<Table, Comp, Proj>`: the rows of `Table` in stable order of a key that may repeat. A
/// random-access range of `const Row&`, with `find`, `contains`, `equal_range`, `get_if` and `at`.
/// Its `[]` takes a position, not a key. `Table` names a constant with static storage; the index
/// holds row numbers and copies no row.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto index_v = detail::index_constant<false, Table, Comp.function, Proj>();

/// `unique_index_v<Table, Comp, Proj>`: the rows of `Table` in order of a key that must not repeat:
/// a repeat is a compile error that shows the key and its rows. A random-access range of
/// `const Row&`, with `find`, `contains`, `equal_range`, `get_if` and `at`. Its `[]` takes a
/// position, not a key. `Table` names a constant with static storage; the index holds row numbers
/// and copies no row.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto unique_index_v =
    detail::index_constant</*Unique=*/true, Table, Comp.function, Proj>();

} // namespace foldsort

template <class Iterator>
inline constexpr bool std::ranges::enable_borrowed_range<foldsort::detail::found_rows<Iterator>> =
    true;

FOLDSORT_DETAIL_END_OWN_NAMES
