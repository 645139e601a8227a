// An order on text that ignores the case of ASCII letters.
#pragma once

#include <foldsort/table/detail/view_of.hpp>

#include <concepts>
#include <cstddef>
#include <string_view>

namespace foldsort {
namespace detail {

struct case_insensitive_less_fn {
  using is_transparent = void;

  // The folding is written out, since a call for each letter would cost the evaluator dearly.
  constexpr bool operator()(std::string_view a, std::string_view b) const noexcept {
    const char *const left = a.data(), *const right = b.data();
    const std::size_t a_size = a.size(), b_size = b.size();
    unsigned x = 0, y = 0;
    for (std::size_t i = 0; x == y && i != a_size && i != b_size; ++i)
      x = static_cast<unsigned char>(left[i]), x += x - 'A' < 26 ? 'a' - 'A' : 0U,
      y = static_cast<unsigned char>(right[i]), y += y - 'A' < 26 ? 'a' - 'A' : 0U;
    return x == y ? a_size < b_size : x < y;
  }

  template <std::convertible_to<std::string_view> A, std::convertible_to<std::string_view> B>
    requires c_string<A> || c_string<B>
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(detail::view_of<std::string_view>(a), detail::view_of<std::string_view>(b));
  }
};

} // namespace detail

/// Orders text by unsigned byte, reading `A` to `Z` as `a` to `z`. It takes whatever converts to
/// `std::string_view`, and knows no locale.
inline constexpr detail::case_insensitive_less_fn case_insensitive_less{};

} // namespace foldsort
