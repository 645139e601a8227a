// Copies rows out in a given order.
#pragma once

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// GCC allows one loop 262,144 turns, so a longer walk goes in laps.
inline constexpr std::size_t lap = 1U << 15U;

template <class Row>
consteval bool can_copy() {
  constexpr bool copyable = std::is_copy_constructible_v<std::remove_extent_t<Row>>;
  static_assert(copyable, "foldsort: the result is a copy, so the rows must be copyable; "
                          "use argsort, or stable_sort in place");
  return copyable;
}

// Rows order.at[0] to order.at[N - 1], as a std::array of Row.
template <class Row, std::size_t N, class Source, class Order>
constexpr std::array<Row, N> gather_array(const Source* rows, const Order& order) {
  if constexpr (!constant::can_copy<Row>()) {
    return {};
  } else if constexpr (std::is_default_constructible_v<Row> && std::is_copy_assignable_v<Row>) {
    std::array<Row, N> result{};
    Row* const out = result.data();
    for (std::size_t i = 0, stop = 0; stop = N - i < lap ? N : i + lap, i != N;)
      for (; i != stop; ++i) out[i] = rows[order.at[i]];
    return result;
  } else if constexpr (std::is_array_v<Row>) {
    std::array<Row, N> result{};
    Row* const out = result.data();
    for (std::size_t i = 0; i != N; ++i)
      for (std::size_t j = 0; j != std::extent_v<Row>; ++j) out[i][j] = rows[order.at[i]][j];
    return result;
  } else {
    // Slower to compile, but it asks nothing more of a row than a copy constructor.
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return std::array<Row, N>{rows[order.at[I]]...};
    }(std::make_index_sequence<N>{});
  }
}

// Rows order.at[0] to order.at[size - 1], as a fixed_list.
template <class List, class Row, class Order>
constexpr List gather_list(const Row* rows, const Order& order, std::size_t size) {
  List result;
  if constexpr (constant::can_copy<Row>()) {
    for (std::size_t i = 0; i != size; ++i) result.emplace_back(rows[order.at[i]]);
  }
  return result;
}

} // namespace foldsort::detail::constant
