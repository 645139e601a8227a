// A key as values that a compiler will print: one for each of its parts that can be shown.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/text.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The start of a text. Clang prints an array as text only if it is ASCII up to its last byte.
struct spelling {
  char letters[33];
};

// A pointer to a literal is printed as the literal. Any other would be printed as an address.
struct shown_text {
  const char* literal; // Or null.
  spelling copy;
};

template <class Char>
constexpr spelling spell(const Char* first, std::size_t size) {
  constexpr std::size_t room = sizeof(spelling) - 1;
  spelling out{};
  std::size_t used = 0;
  constexpr std::size_t digits = sizeof(Char) == 1 ? 2 : sizeof(Char) == 2 ? 4 : 5;
  for (std::size_t i = 0; i != size && used + 2 + digits <= room; ++i) {
    const auto unit = std::bit_cast<std::make_unsigned_t<Char>>(first[i]);
    if (unit >= ' ' && unit <= '~') {
      out.letters[used++] = static_cast<char>(unit);
    } else {
      out.letters[used++] = '\\', out.letters[used++] = 'x';
      for (std::size_t digit = digits; digit-- != 0;)
        out.letters[used++] = "0123456789abcdef"[std::uint32_t{unit} >> 4 * digit & 15U];
    }
  }
#ifdef __clang__
  while (used != room) out.letters[used++] = ' ';
  out.letters[room] = '\0';
#endif
  return out;
}

// Whether the text is all of a literal, and short even when GCC spells a high byte in twelve
// digits.
constexpr bool is_short_literal([[maybe_unused]] const char* first,
                                [[maybe_unused]] std::size_t size) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_constant_p)
  if (size > 200 || __builtin_constant_p(first) == 0 || first == nullptr || first[size] != '\0')
    return false;
  std::size_t printed = 0;
  for (std::size_t i = 0; i != size; ++i) printed += first[i] >= ' ' && first[i] <= '~' ? 1 : 12;
  return printed <= 200;
#else
  return false;
#endif
}

template <class Char>
constexpr shown_text show_text(const Char* first, std::size_t size) {
  if constexpr (std::is_same_v<Char, char>)
    if (detail::is_short_literal(first, size)) return {first, detail::spell(first, size)};
  return {size == 0 ? "" : nullptr, detail::spell(first, size)};
}

template <class Char>
constexpr shown_text show_c_string(const Char* first, std::size_t limit) {
  if (FOLDSORT_DETAIL_IS_NULL(first)) return detail::show_text("(null)", 6);
  std::size_t size = 0;
  while (size != limit && size <= 200 && first[size] != Char{}) ++size;
  // A full array has no terminator for `is_short_literal` to look at.
  return limit == no_limit ? detail::show_text(first, size)
                           : shown_text{nullptr, detail::spell(first, size)};
}

template <std::size_t... A, class... As, std::size_t... B, class... Bs>
constexpr parts<As..., Bs...> operator+(const numbered_parts<std::index_sequence<A...>, As...>& a,
                                        const numbered_parts<std::index_sequence<B...>, Bs...>& b) {
  return {{static_cast<const part<A, As>&>(a).value}...,
          {static_cast<const part<B, Bs>&>(b).value}...};
}

template <class Key>
inline constexpr bool is_short_array = false;
template <class T, std::size_t N>
inline constexpr bool is_short_array<std::array<T, N>> = N != 0 && N <= 16;

template <class Key>
constexpr auto show([[maybe_unused]] const Key& key);

template <class Key, std::size_t... Nth>
constexpr auto show_parts(const Key& key, std::index_sequence<Nth...>) {
  return (detail::show(detail::part_of<Nth>(key)) + ...);
}

template <class Key>
constexpr auto show([[maybe_unused]] const Key& key) {
  if constexpr (c_string<Key>) {
    return parts<shown_text>{{detail::show_c_string<character_of<Key>>(key, length_limit<Key>)}};
  } else if constexpr (text_by_conversion<Key>) {
    return parts<shown_text>{{detail::show_c_string<char>(key, no_limit)}};
  } else if constexpr (requires { key.data(), key.size(), typename Key::traits_type{}; }) {
    return parts<shown_text>{{detail::show_text(key.data(), key.size())}};
  } else if constexpr (is_our_key<Key> || is_tuple<Key> || is_short_array<Key>) {
    return detail::show_parts(key, std::make_index_sequence<part_count<Key>>{});
  } else if constexpr (std::is_scalar_v<Key>) {
    return parts<Key>{{key}};
  } else if constexpr (std::is_aggregate_v<Key> && !std::is_array_v<Key> &&
                       std::is_trivially_copyable_v<Key> && sizeof(Key) <= 32 &&
                       std::is_copy_assignable_v<Key> && constant_default<Key>) {
    return parts<Key>{{key}};
  } else {
    return parts<>{};
  }
}

template <class Key>
using shown_key = decltype(detail::show(std::declval<const Key&>()));

} // namespace foldsort::detail
