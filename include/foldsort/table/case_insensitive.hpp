// An order on text that ignores the case of ASCII letters.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/table/detail/view_of.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>
#include <type_traits>

namespace foldsort {
namespace detail {

template <class A, class B>
concept wide_texts =
    std::is_same_v<view_t<A>, view_t<B>> && !std::is_same_v<view_t<A>, std::string_view>;

template <class Char>
constexpr bool folded_less(const Char* a, std::size_t a_size, const Char* b, std::size_t b_size,
                           int sign = 0) {
  return sign = detail::compare_folded(a, b, a_size < b_size ? a_size : b_size),
         sign == 0 ? a_size < b_size : sign < 0;
}

struct case_insensitive_less_fn {
  using is_transparent = void;

  constexpr bool operator()(std::string_view a, std::string_view b) const noexcept {
    return folded_less(a.data(), a.size(), b.data(), b.size());
  }

  template <std::convertible_to<std::string_view> A, std::convertible_to<std::string_view> B>
    requires c_string<A> || c_string<B>
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(detail::view_of<std::string_view>(a), detail::view_of<std::string_view>(b));
  }

  template <class A, class B>
    requires wide_texts<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    const auto x = detail::view_of<view_t<A>>(a), y = detail::view_of<view_t<A>>(b);
    return folded_less(x.data(), x.size(), y.data(), y.size());
  }

  template <our_ordered_key Key>
  constexpr bool operator()(const Key& a, const Key& b) const {
    return detail::compare_parts(*this, a, b) < 0;
  }
};

} // namespace detail

/// Orders text by unsigned code unit, reading `A` to `Z` as `a` to `z`. It takes whatever converts
/// to `std::string_view`, the wider strings, and the keys of `by`. It knows no locale.
inline constexpr detail::case_insensitive_less_fn case_insensitive_less{};

} // namespace foldsort
