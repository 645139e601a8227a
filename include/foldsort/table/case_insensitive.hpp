// An order on text that ignores the case of ASCII letters.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/detail/text_order.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>

namespace foldsort {
namespace detail {

struct case_insensitive_less_fn;
template <>
inline constexpr bool ignores_case<case_insensitive_less_fn> = true;

struct case_insensitive_less_fn {
  using is_transparent = void;

  constexpr bool operator()(std::string_view a, std::string_view b) const noexcept {
    return detail::letters_less<true>(a.data(), a.size(), b.data(), b.size());
  }

  template <any_text A, any_text B>
    requires same_characters<A, B> && neither_has_sort_key<A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::text_less<true>(a, b);
  }

  template <class A, class B>
    requires comparable_by_sort_keys<case_insensitive_less_fn, A, B>
  constexpr bool operator()(const A& a, const B& b) const {
    return detail::sort_keys_less<case_insensitive_less_fn>(a, b);
  }

  // A C string keeps its bounds, and may be null, beside a class that only converts to a view.
  template <c_string A, std::convertible_to<std::string_view> B>
    requires(!any_text<B> && !has_sort_key<B>)
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(a, std::string_view(b));
  }
  template <std::convertible_to<std::string_view> A, c_string B>
    requires(!any_text<A> && !has_sort_key<A>)
  constexpr bool operator()(const A& a, const B& b) const {
    return (*this)(std::string_view(a), b);
  }

  template <class Key>
    requires is_composite_key<Key> && has_order<plan_for<less_fn, Key>>
  constexpr bool operator()(const Key& a, const Key& b) const {
    return detail::compare_columns(plan_for<case_insensitive_less_fn, Key>{}, a, b) < 0;
  }
};

} // namespace detail

/// Orders text by unsigned code unit, reading `A` to `Z` as `a` to `z`, with null first. It takes
/// whatever converts to `std::string_view`, the wider strings, a type whose `sort_key` is text, and
/// the keys of `by`. It knows no locale.
inline constexpr detail::case_insensitive_less_fn case_insensitive_less{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
