// Copies rows out in a given order.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/loop.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

template <class Row>
consteval bool can_copy() {
  constexpr bool copyable = std::is_copy_constructible_v<std::remove_extent_t<Row>>;
  static_assert(copyable, "foldsort: the result is a copy, so the rows must be copyable; "
                          "argsort and the in-place sorts copy nothing");
  return copyable;
}

template <class Row>
concept assignable_in_array = std::is_copy_assignable_v<Row> && requires { std::array<Row, 1>{}; };

// std::pair's own assignment is a call, however plain its members.
template <class Row>
inline constexpr bool is_plain_pair = false;
template <class A, class B>
inline constexpr bool is_plain_pair<std::pair<A, B>> =
    std::is_trivially_copy_assignable_v<A> && std::is_trivially_copy_assignable_v<B>;

// Whether the evaluator can make an array of Row, and assign to it, without calling a function.
template <class Row>
concept assignable_for_free = assignable_in_array<Row> && constant_default<Row> &&
                              (std::is_trivially_copy_assignable_v<Row> || is_plain_pair<Row>);

// Sets out[first] to out[last - 1].
template <class Row, class Rows, class Permutation>
constexpr void assign_rows(Row* out, Rows rows, const Permutation& perm, std::size_t first,
                           std::size_t last) {
  if constexpr (std::is_array_v<Row>) {
    for (; first != last; ++first)
      FOLDSORT_DETAIL_FOR(j, std::extent_v<Row>, out[first][j] = rows[perm.at[first]][j]);
  } else if constexpr (is_plain_pair<Row>) {
    FOLDSORT_DETAIL_LOOP(first != last, out[first].first = rows[perm.at[first]].first,
                         out[first].second = rows[perm.at[first]].second, ++first);
  } else {
    FOLDSORT_DETAIL_LOOP(first != last, void(out[first] = rows[perm.at[first]]), ++first);
  }
}

template <class Row, std::size_t N, class Rows, class Permutation>
constexpr std::array<Row, N> assign_each(Rows rows, const Permutation& perm) {
  std::array<Row, N> result{};
  constant::assign_rows(result.data(), rows, perm, 0, N);
  return result;
}

// Builds the array in one initialiser. The rows need only a copy constructor, and a trivial one
// costs the evaluator no steps; but the code grows with N. The indices are expanded in quarters,
// because Clang 19 silently cuts a pack off at 65,535 elements.
template <class Row, std::size_t N, class Rows, class Permutation, std::size_t... Nth,
          std::size_t... Rest>
constexpr std::array<Row, N>
construct_each([[maybe_unused]] Rows rows, [[maybe_unused]] const Permutation& perm,
               std::index_sequence<Nth...>, std::index_sequence<Rest...>) {
  static_assert(sizeof...(Nth) == N / 4,
                "foldsort: this compiler can sort at most 262,143 rows that lack plain assignment");
  return {static_cast<Row>(rows[perm.at[Nth]])..., static_cast<Row>(rows[perm.at[N / 4 + Nth]])...,
          static_cast<Row>(rows[perm.at[N / 4 * 2 + Nth]])...,
          static_cast<Row>(rows[perm.at[N / 4 * 3 + Nth]])...,
          static_cast<Row>(rows[perm.at[N / 4 * 4 + Rest]])...};
}

// Rows perm.at[0] to perm.at[N - 1], as a std::array of Row.
template <class Row, std::size_t N, class Rows, class Permutation>
constexpr std::array<Row, N> gather_array(Rows rows, const Permutation& perm) {
  if constexpr (!constant::can_copy<Row>()) {
    return {};
  } else if constexpr (std::is_array_v<Row> || assignable_for_free<Row>) {
    return constant::assign_each<Row, N>(rows, perm);
  } else {
    if constexpr (assignable_in_array<Row>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
        return constant::assign_each<Row, N>(rows, perm);
    }
    return constant::construct_each<Row, N>(rows, perm, std::make_index_sequence<N / 4>{},
                                            std::make_index_sequence<N % 4>{});
  }
}

// Rows perm.at[0] to perm.at[size - 1], as a fixed_list.
template <class List, class Rows, class Permutation>
constexpr List gather_list(Rows rows, const Permutation& perm, std::size_t size) {
  using Row = row_in<Rows>;
  static_assert(!std::is_array_v<Row>,
                "foldsort: a fixed_list cannot hold C arrays; use sorted_unique_v");
  static_assert(requires { sizeof(List); }, "foldsort: include <foldsort/core/fixed_list.hpp>");
  List result;
  if constexpr (constant::can_copy<Row>() && !std::is_array_v<Row>) {
    for (std::size_t i = 0; i != size; ++i) result.emplace_back(rows[perm.at[i]]);
  }
  return result;
}

} // namespace foldsort::detail::constant
