// A key as values that a compiler will print: one for each of its parts that can be shown.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/order.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// A copy of the start of a text, with anything but ASCII escaped. For Clang it is padded with
// spaces, since that prints an array as text only if all but the last byte are printable.
struct spelling {
  char letters[33];
};

// Compilers print a pointer to a whole literal as that literal, and any other pointer as an
// address. So `copy` is shown unless there is a `literal`.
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
      out.letters[used++] = '\\';
      out.letters[used++] = 'x';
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

// Whether the text is a whole literal that prints in 200 characters. GCC takes 12 for a byte that
// is not ASCII.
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

template <any_text Text>
constexpr shown_text show_text(const Text& key) {
  if (detail::is_null(key)) return {"(null)", detail::spell("(null)", 6)};
  const auto [first, size] = detail::text_of(key);
  // A full array has no terminator for `is_short_literal` to look at.
  if constexpr (std::is_same_v<character_of<Text>, char> && !std::is_array_v<Text>)
    if (detail::is_short_literal(first, size)) return {first, detail::spell(first, size)};
  return {size == 0 ? "" : nullptr, detail::spell(first, size)};
}

// Joins two lists of shown parts.
template <std::size_t... A, class... As, std::size_t... B, class... Bs>
constexpr auto operator+(const numbered_parts<std::index_sequence<A...>, As...>& a,
                         const numbered_parts<std::index_sequence<B...>, Bs...>& b) {
  return parts<As..., Bs...>{{static_cast<const part<A, As>&>(a).value}...,
                             {static_cast<const part<B, Bs>&>(b).value}...};
}

template <class Key>
concept short_array = element_count<Key> != 0 && element_count<Key> <= 16;

template <class Key>
concept small_aggregate =
    std::is_aggregate_v<Key> && !std::is_array_v<Key> && std::is_trivially_copyable_v<Key> &&
    sizeof(Key) <= 32 && std::is_copy_assignable_v<Key> && constant_default<Key>;

// `shown<Key>::of(key)` is a flat `parts<...>` of printable values. A part that cannot be printed
// is left out.
template <class Key, class Indices = std::make_index_sequence<short_array<Key> ? element_count<Key>
                                                                               : part_count<Key>>>
struct shown;

template <class Key, std::size_t... Nth>
struct shown<Key, std::index_sequence<Nth...>> {
  static constexpr auto of([[maybe_unused]] const Key& key) {
    if constexpr (requires { typename sort_key_t<Key>; }) {
      return shown<sort_key_t<Key>>::of(sort_key<Key>{}(key));
    } else if constexpr (any_text<Key>) {
      return parts<shown_text>{{detail::show_text(key)}};
    } else if constexpr (text_by_conversion<Key>) {
      return parts<shown_text>{{detail::show_text<const char*>(key)}};
    } else if constexpr (short_array<Key>) {
      return (shown<std::remove_cvref_t<decltype(key[0])>>::of(key[Nth]) + ...);
    } else if constexpr (sizeof...(Nth) != 0) {
      return (shown<part_t<Key, Nth>>::of(part_path<Nth>{}(key)) + ...);
    } else if constexpr (std::is_scalar_v<Key> || small_aggregate<Key>) {
      return parts<Key>{{key}};
    } else {
      return parts<>{};
    }
  }
};

template <class Key>
using shown_key = decltype(shown<Key>::of(std::declval<const Key&>()));

} // namespace foldsort::detail
