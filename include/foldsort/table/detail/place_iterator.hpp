// An iterator over a table that makes, or looks up, each row when it is asked for it.
#pragma once

#include <foldsort/core/detail/light_std.hpp>

#include <compare>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// `Table` is a handle. Its `row_at(place)` gives a Reference, which may be a value.
template <class Table, class Reference>
class place_iterator {
  using self = place_iterator;

public:
  using value_type = std::remove_cvref_t<Reference>;
  using difference_type = std::ptrdiff_t;
  using reference = Reference;
  using iterator_category = std::random_access_iterator_tag;

  // Keeps a row that is a value alive to the end of the expression.
  struct arrow {
    constexpr const value_type* operator->() const { return std::addressof(row); }
    value_type row;
  };
  using pointer = std::conditional_t<std::is_reference_v<Reference>, const value_type*, arrow>;

  place_iterator() = default;

  /// The row here. The iterator must not be at the end; that is not checked.
  constexpr Reference operator*() const { return Table::row_at(static_cast<std::size_t>(place_)); }
  /// The row that is `n` further on. It must exist; that is not checked.
  constexpr Reference operator[](difference_type n) const { return *(*this + n); }
  /// A member of the row here. If rows come by value, it lasts to the end of the expression.
  constexpr pointer operator->() const {
    if constexpr (std::is_reference_v<Reference>) {
      return std::addressof(**this);
    } else {
      return {**this};
    }
  }

  /// Moves on by `n` rows. O(1).
  constexpr self& operator+=(difference_type n) {
    return void(place_ += n), *this; // One statement, since Clang charges a loop for each.
  }
  /// Moves back by `n` rows. O(1).
  constexpr self& operator-=(difference_type n) { return *this += -n; }
  /// Moves to the next row.
  constexpr self& operator++() { return *this += 1; }
  /// Moves to the previous row.
  constexpr self& operator--() { return *this -= 1; }
  /// Moves to the next row, and returns where it was.
  constexpr self operator++(int) { return ++*this - 1; }
  /// Moves to the previous row, and returns where it was.
  constexpr self operator--(int) { return --*this + 1; }
  /// The iterator that is `n` rows further on.
  friend constexpr self operator+(self it, difference_type n) { return it += n; }
  /// The iterator that is `n` rows further on.
  friend constexpr self operator+(difference_type n, self it) { return it += n; }
  /// The iterator that is `n` rows back.
  friend constexpr self operator-(self it, difference_type n) { return it -= n; }
  /// How many rows `a` is beyond `b`. Both must be of one table.
  friend constexpr difference_type operator-(self a, self b) { return a.place_ - b.place_; }
  /// Whether two iterators of one table are at the same position.
  friend constexpr bool operator==(self a, self b) { return a.place_ == b.place_; }
  /// Which of two iterators of one table comes first.
  friend constexpr auto operator<=>(self a, self b) { return a.place_ <=> b.place_; }

private:
  difference_type place_ = 0;
};

} // namespace foldsort::detail
