// A range whose references only convert to its rows, like those of std::vector<bool>.
#pragma once

#include <compare>
#include <cstddef>
#include <iterator>

namespace combinations {

template <class Row>
struct proxy_range {
  struct proxy {
    constexpr operator const Row&() const { return *row; }
    const Row* row;
  };

  struct iterator {
    using iterator_concept = std::random_access_iterator_tag;
    using value_type = Row;
    using difference_type = std::ptrdiff_t;

    constexpr proxy operator*() const { return {at}; }
    constexpr proxy operator[](difference_type n) const { return {at + n}; }
    constexpr iterator& operator+=(difference_type n) { return at += n, *this; }
    constexpr iterator& operator-=(difference_type n) { return at -= n, *this; }
    constexpr iterator& operator++() { return *this += 1; }
    constexpr iterator& operator--() { return *this -= 1; }
    constexpr iterator operator++(int) { return {at++}; }
    constexpr iterator operator--(int) { return {at--}; }
    friend constexpr iterator operator+(iterator it, difference_type n) { return it += n; }
    friend constexpr iterator operator+(difference_type n, iterator it) { return it += n; }
    friend constexpr iterator operator-(iterator it, difference_type n) { return it -= n; }
    friend constexpr difference_type operator-(iterator a, iterator b) { return a.at - b.at; }
    friend constexpr auto operator<=>(iterator, iterator) = default;

    const Row* at = nullptr;
  };

  constexpr iterator begin() const { return {rows}; }
  constexpr iterator end() const { return {rows + count}; }

  const Row* rows;
  std::size_t count;
};

} // namespace combinations
