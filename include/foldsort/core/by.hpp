// Projections on several keys.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

// A key refers to what stays in the row, unless a copy is as cheap.
template <class Result, class Plain = std::remove_cvref_t<Result>>
using held_key = std::conditional_t<std::is_lvalue_reference_v<Result> && !std::is_scalar_v<Plain>,
                                    const Plain&, Plain>;

template <class Proj, class Row>
using part_key = held_key<projection_result_t<const Proj&, Row&>>;

template <bool Falls, std::size_t... Nth, class... Projs>
struct by_parts<Falls, std::index_sequence<Nth...>, Projs...> : part<Nth, Projs>... {
  template <class Row>
  constexpr composite_key<Falls, part_key<Projs, Row>...> operator()(Row&& row) const {
    return {{{detail::invoke(static_cast<const part<Nth, Projs>&>(*this).value, row)}...}};
  }
};

// nvcc cannot take this as a declared return type.
template <bool Falls, class... Projs>
using by_t = by_parts<Falls, std::index_sequence_for<Projs...>, Projs...>;

} // namespace detail

/// A projection on several keys, the first most significant. Each part is any projection, and its
/// keys are in the order of `less`.
template <class First, class... Rest>
[[nodiscard]] constexpr auto by(First first, Rest... rest) {
  return detail::by_t<false, First, Rest...>{{std::move(first)}, {std::move(rest)}...};
}

/// A projection that has the keys of `proj`, in the order of `greater`. Equal keys stay equal, so a
/// stable sort keeps ties in their order.
template <class Proj>
[[nodiscard]] constexpr auto descending(Proj proj) {
  return detail::by_t<true, Proj>{{std::move(proj)}};
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
