// A constant table's own rows, as intervals that can be searched by a point.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/by.hpp>
#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/table/detail/guide.hpp>
#include <foldsort/table/detail/handle.hpp>
#include <foldsort/table/detail/nesting.hpp>
#include <foldsort/table/detail/place_iterator.hpp>
#include <foldsort/table/detail/searchable.hpp>
#include <foldsort/table/index.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void no_interval_holds_this_point() {
  fail("interval index: no interval holds the point");
}

// GCC 11 and 12 take no pointer to a function inside a template argument, so a lambda calls it.
template <auto Proj>
constexpr auto as_part() {
  if constexpr (std::is_pointer_v<decltype(Proj)>) {
    return [](const auto& row) -> decltype(auto) { return Proj(row); };
  } else {
    return Proj;
  }
}

// The key that puts intervals in order of first bound, and outer before inner.
template <auto First, auto Last>
inline constexpr auto by_bounds =
    foldsort::by(detail::as_part<First>(), foldsort::descending(detail::as_part<Last>()));

template <const auto& Table, auto First, auto Last, auto Key = First>
using intervals_by = sorted_intervals<staged::job<Table, less_fn{}, Key>, First, Last>;

// If no two intervals meet, the first bounds alone give that order, in half the time.
template <const auto& Table, auto First, auto Last>
using intervals_of = std::conditional_t<are_apart<intervals_by<Table, First, Last>>,
                                        intervals_by<Table, First, Last>,
                                        intervals_by<Table, First, Last, by_bounds<First, Last>>>;

template <class Point, class Row, class First, class Last>
concept point_for = probe_for<Point, probing<key_t<First, Row>, less_fn>> &&
                    probe_for<Point, probing<key_t<Last, Row>, less_fn>>;

// The gdb printer finds this by its type, which also tells it the number of rows.
template <class Job, std::size_t Size = Job::size>
struct interval_data {
  std::remove_const_t<decltype(compact_permutation<Job>::value)> perm =
      compact_permutation<Job>::value;
};

template <const auto& Table, auto First, auto Last>
class interval_index : public handle {
  using intervals = intervals_of<Table, First, Last>;
  using job = typename intervals::job;
  using at_first = probing<key_t<decltype(First), typename job::row>, less_fn>;
  using at_last = probing<key_t<decltype(Last), typename job::row>, less_fn>;
  using braced = typename at_first::braced;

public:
  /// A row of the table that the index refers to.
  using value_type = typename job::row;
  /// A read-only reference to a row in your own table.
  using reference = const value_type&;
  /// A read-only reference to a row in your own table.
  using const_reference = reference;
  /// A random-access iterator over the rows, in order of first bound, and outer before inner.
  using iterator = place_iterator<interval_index, reference>;
  /// A random-access iterator over the rows, in order of first bound, and outer before inner.
  using const_iterator = iterator;
  /// A number of rows.
  using size_type = std::size_t;
  /// The distance between two iterators.
  using difference_type = std::ptrdiff_t;

  /// Whether the table has no rows.
  [[nodiscard]] static constexpr bool empty() noexcept { return job::size == 0; }
  /// The number of rows, which is part of the index's type.
  [[nodiscard]] static constexpr size_type size() noexcept { return job::size; }
  /// An iterator to the row that has the least first bound.
  [[nodiscard]] constexpr iterator begin() const noexcept { return iterator(); }
  /// The iterator just past the last row. A lookup that misses returns it.
  [[nodiscard]] constexpr iterator end() const noexcept {
    return begin() + static_cast<difference_type>(size());
  }

  /// A pointer to the innermost row that holds this point, in your own table; or null if there is
  /// none. O(log n), and one more comparison for each level of nesting.
  template <point_for<value_type, decltype(First), decltype(Last)> Point = braced>
  [[nodiscard]] constexpr const value_type* get_if(const Point& point) const {
    const std::size_t link = link_to(point);
    return link == 0 ? nullptr : std::addressof(row_at(link - 1));
  }

  /// The innermost row that holds this point. If there is none, it is a compile error, or at run
  /// time goes to the failure handler; `get_if` allows for a miss.
  template <point_for<value_type, decltype(First), decltype(Last)> Point = braced>
  [[nodiscard]] constexpr reference at(const Point& point) const {
    const std::size_t link = link_to(point);
    if (link == 0) detail::no_interval_holds_this_point();
    return row_at(link - 1);
  }

  /// An iterator to the innermost row that holds this point, or `end()` if there is none.
  template <point_for<value_type, decltype(First), decltype(Last)> Point = braced>
  [[nodiscard]] constexpr iterator find(const Point& point) const {
    const std::size_t link = link_to(point);
    return link == 0 ? end() : begin() + static_cast<difference_type>(link - 1);
  }

  /// Whether some row holds this point.
  template <point_for<value_type, decltype(First), decltype(Last)> Point = braced>
  [[nodiscard]] constexpr bool contains(const Point& point) const {
    return link_to(point) != 0;
  }

  FOLDSORT_DETAIL_REFUSE_MISFITS(get_if, at_first);
  FOLDSORT_DETAIL_REFUSE_MISFITS(at, at_first);
  FOLDSORT_DETAIL_REFUSE_MISFITS(find, at_first);
  FOLDSORT_DETAIL_REFUSE_MISFITS(contains, at_first);

private:
  friend iterator;
  static constexpr interval_data<job> stored{};

  static constexpr reference row_at(std::size_t place) { return job::rows[stored.perm.at[place]]; }

  template <class Point>
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t link_to(const Point& point) {
    const auto& probe = static_cast<typename at_first::template form<Point>>(point);
    if constexpr (std::is_same_v<at_first, at_last>) {
      return search(probe, probe);
    } else {
      return search(probe, static_cast<typename at_last::template form<Point>>(point));
    }
  }

  // How many intervals start no later than the point.
  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t count_started(const Form& probe) {
    const auto has_started = [&](std::size_t place) {
      return !probe.precedes(less, detail::invoke(First, row_at(place)));
    };
    if constexpr (is_guided<Form, intervals>) {
      return guide<intervals>::count_before(probe.value, has_started);
    } else {
      return detail::count_before(size(), has_started);
    }
  }

  // One more than the place of the innermost interval that holds the point; or zero. That interval
  // is the last that starts no later than the point, or else one of those that enclose it.
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t search(const auto& for_first,
                                                             const auto& for_last) {
    const auto ends_too_soon = [&](std::size_t place) {
      return for_last.follows(less, detail::invoke(Last, row_at(place)));
    };
    std::size_t link = count_started(for_first);
    if constexpr (are_apart<intervals>) {
      return link == 0 || ends_too_soon(link - 1) ? 0 : link;
    } else {
      while (link != 0 && ends_too_soon(link - 1)) link = enclosing<intervals>::value.at[link - 1];
      return link;
    }
  }
};

template <const auto& Table, auto First, auto Last>
consteval bool accepts_intervals() {
  using Rows = std::remove_cvref_t<decltype(Table)>;
  if constexpr (!detail::accepts<Rows, less_fn, decltype(First)>() ||
                !detail::accepts<Rows, less_fn, decltype(Last)>()) {
    return false;
  } else if constexpr (!std::is_invocable_v<less_fn, const key_t<decltype(Last), row_t<Rows>>&,
                                            const key_t<decltype(First), row_t<Rows>>&>) {
    static_assert(sizeof(Rows) == 0, "foldsort: the first and last bounds of an interval cannot be "
                                     "compared with each other");
    return false;
  } else {
    return staged::accepts_job<Table, less_fn{}, by_bounds<First, Last>, /*Fit=*/true>();
  }
}

// For an error, both bounds of an interval are its key.
template <const auto& Table, auto First, auto Last>
constexpr auto interval_index_constant(report_in<Table, by_bounds<First, Last>>&& report = {}) {
  if constexpr (detail::accepts_intervals<Table, First, Last>()) {
    using job = typename intervals_of<Table, First, Last>::job;
    static_assert(std::is_lvalue_reference_v<decltype(job::rows[0])>,
                  "foldsort: an index refers to the rows, so the table must hold them");
    constexpr finding flaw = detail::flaw_among<intervals_of<Table, First, Last>>();
    auto proj = by_bounds<First, Last>;
    if (report.template note<less_fn>(staged::flaw_in<job>, job::rows, proj))
      report.template note<less_fn>(flaw, job::rows, proj, detail::words_for_intervals(flaw.kind));
    return interval_index<Table, First, Last>();
  } else {
    return true; // Something to go on with, so that the assertion stays the only error.
  }
}

} // namespace detail

/// `interval_index_v<Table, First, Last>`: the rows of `Table` as closed intervals, whose bounds
/// the projections `First` and `Last` give. `get_if`, `at`, `find` and `contains` seek the
/// innermost row that holds a point. Two intervals may be apart, or one may lie inside the other;
/// one that is backwards, is listed twice or crosses another is a compile error. `Table` names a
/// constant with static storage, in any order. The index copies no row, and is free to copy.
template <const auto& Table, auto First, auto Last>
inline constexpr auto interval_index_v = detail::interval_index_constant<Table, First, Last>();

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
