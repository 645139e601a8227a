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
#include <foldsort/table/detail/handle.hpp>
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

template <class Job>
struct index_data {
  using permutation = std::remove_const_t<decltype(compact_permutation<Job>::value)>;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS typename directory_of<Job>::type directory =
      directory_of<Job>::value;
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS permutation perm = compact_permutation<Job>::value;
};

// Whether the keys are the integers 0, 1, 2 and so on, so that each is its row's position.
template <class Job>
concept keys_are_positions = Job::size == 0 || requires {
  requires ordered_as_integer<typename Job::comp_type, typename Job::key> &&
               !falling<typename Job::comp_type, typename Job::key>;
  requires(detail::counts_up<Job>() && integer_at<Job, 0>::value == 0);
};

// Whether `index[Given]` can only mean a position.
template <class Given, class Job, class Probing>
concept is_position =
    std::is_convertible_v<Given, std::size_t> && !std::is_floating_point_v<Given> &&
    (!probe_for<Given, Probing> || keys_are_positions<Job>);

template <class Job, bool IsUnique = false, class Key = typename Job::key,
          class Comp = typename Job::comp_type>
class FOLDSORT_DETAIL_EMPTY_BASES index
    : public searchable<index<Job, IsUnique>, Key, Job::size, Comp,
                        probing<Key, Comp, seeker::index>>,
      public handle {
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
  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(); }
  /// A copy of the comparator of keys.
  [[nodiscard]] constexpr Comp key_comp() const { return Job::comp; }

  /// Takes a position, not a key: the row that is `place`-th in order, counting from zero. It is
  /// refused where `at(place)` could give another row. A position that is out of range is a compile
  /// error, or at run time goes to the failure handler.
  template <is_position<Job, probing_type> Position = std::size_t>
  [[nodiscard]] constexpr reference operator[](const Position& place) const {
    if (static_cast<std::size_t>(place) >= Job::size) detail::index_has_no_such_place();
    return row_at(static_cast<std::size_t>(place));
  }
  template <class Given>
  FOLDSORT_DETAIL_REFUSED_IF((!is_position<Given, Job, probing_type>),
                             "foldsort: this subscript could be a key: write index.at(key) to look "
                             "it up, or index.begin()[position]")
  operator[](const Given&) const FOLDSORT_DETAIL_REFUSED;

  /// A pointer to the first row that has this key, in your own table; or null if there is none. At
  /// most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr const value_type* get_if(const Probe& key) const {
    if constexpr (index::template is_literal<Probe>) {
      return get_if(index::as_view(key));
    } else {
      location result = index::finder_type::locate(*this, this->prepare(key));
      return result.found ? std::addressof(row_at(result.place)) : nullptr;
    }
  }

  /// The first row that has this key. A missing key is a compile error, or at run time goes to the
  /// failure handler; `get_if` allows for a miss. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] constexpr reference at(const Probe& key) const {
    if constexpr (index::template is_literal<Probe>) {
      return at(index::as_view(key));
    } else {
      location result = index::finder_type::locate(*this, this->prepare(key));
      if (!result.found) detail::index_has_no_such_key();
      return row_at(result.place);
    }
  }

  FOLDSORT_DETAIL_REFUSE_MISFITS(get_if, probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(at, probing_type);

  // All that the index adds to the program.
  static constexpr index_data<Job> stored{};

private:
  friend typename index::finder_type;
  template <class, class, class>
  friend class prefix_finder;
  friend iterator;
  static constexpr bool may_repeat = !IsUnique && !detail::counts_up<Job>();

  static constexpr const Comp& comp() { return Job::comp; }
  static constexpr const auto& directory() { return stored.directory; }
  static constexpr reference row_at(std::size_t place) { return Job::rows[stored.perm.at[place]]; }
  static constexpr decltype(auto) key_at(std::size_t place) {
    return detail::invoke(Job::proj, row_at(place));
  }
};

// A shorter name, for errors to print.
template <const auto& Table, auto Comp, auto Proj, bool IsUnique = false>
class index_of : public index<staged::job<Table, Comp, Proj>, IsUnique> {};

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
    return index_of<Table, Comp, Proj, Unique>();
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// `index_v<Table, Comp, Proj>`: the rows of `Table` in stable order of a key that may repeat. A
/// random-access range of `const Row&`, with `find`, `contains`, `equal_range`, `get_if` and `at`.
/// `Table` names a constant with static storage. The index copies no row, and is itself free to
/// copy.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto index_v = detail::index_constant<false, Table, Comp.function, Proj>();

/// `unique_index_v<Table, Comp, Proj>`: the rows of `Table` in order of a key that must not repeat:
/// a repeat is a compile error that shows the key and its rows. A random-access range of
/// `const Row&`, with `find`, `contains`, `equal_range`, `get_if` and `at`. `Table` names a
/// constant with static storage. The index copies no row, and is itself free to copy.
template <const auto& Table, detail::function_argument Comp = detail::less_fn{},
          auto Proj = detail::identity{}>
inline constexpr auto unique_index_v =
    detail::index_constant</*Unique=*/true, Table, Comp.function, Proj>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
