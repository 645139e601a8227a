// An iterator over a table that makes, or looks up, each row when it is asked for it.
#pragma once

#include <foldsort/core/light_std.hpp>

#include <compare>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// `Table::row_at(place)` gives a Reference, which may be a value.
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
  constexpr explicit place_iterator(const Table& table) : table_(std::addressof(table)) {}

  constexpr Reference operator*() const { return table_->row_at(static_cast<std::size_t>(place_)); }
  constexpr Reference operator[](difference_type n) const { return *(*this + n); }
  constexpr pointer operator->() const {
    if constexpr (std::is_reference_v<Reference>) {
      return std::addressof(**this);
    } else {
      return {**this};
    }
  }

  constexpr self& operator+=(difference_type n) {
    return void(place_ += n), *this; // One statement, since Clang charges a loop for each.
  }
  constexpr self& operator-=(difference_type n) { return *this += -n; }
  constexpr self& operator++() { return *this += 1; }
  constexpr self& operator--() { return *this -= 1; }
  constexpr self operator++(int) { return ++*this - 1; }
  constexpr self operator--(int) { return --*this + 1; }
  friend constexpr self operator+(self it, difference_type n) { return it += n; }
  friend constexpr self operator+(difference_type n, self it) { return it += n; }
  friend constexpr self operator-(self it, difference_type n) { return it -= n; }
  friend constexpr difference_type operator-(self a, self b) { return a.place_ - b.place_; }
  friend constexpr bool operator==(self a, self b) { return a.place_ == b.place_; }
  friend constexpr auto operator<=>(self a, self b) { return a.place_ <=> b.place_; }

private:
  const Table* table_ = nullptr;
  difference_type place_ = 0;
};

} // namespace foldsort::detail
