// The result of `equal_range` and `equal_prefix_range`.
#pragma once
// IWYU pragma: private, include <foldsort/table.hpp>

#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/failure.hpp>

#include <cstddef>
#include <string_view> // Declares enable_borrowed_range, as <ranges> would.
#include <utility>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void table_is_empty() {
  fail("table: front() or back() of no rows");
}

// A pair of iterators, as from std::map, that is also a range.
template <class Iterator>
struct found_rows : std::pair<Iterator, Iterator> {
  using std::pair<Iterator, Iterator>::pair;
  constexpr found_rows(std::pair<Iterator, Iterator> both) : found_rows::pair(both) {}

  /// An iterator to the first row that was found.
  [[nodiscard]] constexpr Iterator begin() const { return this->first; }
  /// The iterator just past the last row that was found.
  [[nodiscard]] constexpr Iterator end() const { return this->second; }
  /// Whether no row was found.
  [[nodiscard]] constexpr bool empty() const { return begin() == end(); }
  /// How many rows were found.
  [[nodiscard]] constexpr std::size_t size() const {
    return static_cast<std::size_t>(end() - begin());
  }
  /// The first row that was found. If there is none, it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) front() const {
    if (empty()) detail::table_is_empty();
    return *begin();
  }
  /// The last row that was found. If there is none, it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) back() const {
    if (empty()) detail::table_is_empty();
    return end()[-1];
  }
};

} // namespace foldsort::detail

template <class Iterator>
inline constexpr bool std::ranges::enable_borrowed_range<foldsort::detail::found_rows<Iterator>> =
    true;
