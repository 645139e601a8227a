// Reads whatever stands for text, within its bounds: a probe, a listed key, or text to pack.
#pragma once

#include <foldsort/core/detail/comparable.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/failure.hpp>

#include <array>
#include <cstddef>
#include <string_view>
#include <type_traits>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void c_string_is_null() {
  fail("table: the C string is null");
}

template <class Given, class Char>
concept holds_characters = requires(const Given& given) {
  requires std::is_same_v<pointee<decltype(given.data())>, Char>;
  text<Char>{given.data(), static_cast<std::size_t>(given.size())};
};

template <class Given, class Char>
concept converts_to_view =
    std::is_class_v<Given> && std::is_convertible_v<const Given&, std::basic_string_view<Char>>;

template <class Given, class Char>
concept stands_for_text = converts_to_view<Given, Char> || holds_characters<Given, Char> ||
                          std::is_convertible_v<const Given&, const Char*>;

template <class Given>
inline constexpr std::size_t array_length = std::extent_v<Given>;
template <class Char, std::size_t N>
inline constexpr std::size_t array_length<std::array<Char, N>> = N;

// At run time the optimiser folds the strlen of a literal, where it would keep a loop.
template <class Char>
FOLDSORT_DETAIL_INLINE constexpr std::basic_string_view<Char> view_of_array(const Char* first,
                                                                            std::size_t width) {
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && first[width - 1] == Char{}) return first;
  return {first, detail::length_of(first, width)};
}

// The text that a probe stands for: a view, or else a C string that has not been measured. An array
// of either kind ends at its first zero. A class's pointer is the last resort, since it may be
// that of text with no terminator, as in Qt's QByteArray.
template <class Char, stands_for_text<Char> Given>
constexpr auto letters_of(const Given& given) {
  using View = std::basic_string_view<Char>;
  if constexpr (constexpr std::size_t length = array_length<Given>; length != 0) {
    return detail::view_of_array<Char>(&given[0], length);
  } else if constexpr (converts_to_view<Given, Char>) {
    return static_cast<View>(given);
  } else if constexpr (holds_characters<Given, Char>) {
    return View(given.data(), static_cast<std::size_t>(given.size()));
  } else {
    return static_cast<const Char*>(given);
  }
}

template <class Char>
inline constexpr Char no_letters[1]{};

// That text, measured. An empty view may have a null pointer, and yet is "".
template <class Char, bool MayBeNull, class Given>
constexpr auto measured(const Given& given) {
  const auto letters = detail::letters_of<Char>(given);
  if (!MayBeNull && detail::is_null(letters)) detail::c_string_is_null();
  const text<Char> all = detail::text_of(letters);
  if constexpr (MayBeNull) {
    return all.size != 0 || detail::is_null(letters) ? all : text<Char>{no_letters<Char>, 0};
  } else {
    return std::basic_string_view<Char>(all.data, all.size);
  }
}

template <class Char, class Given>
constexpr std::basic_string_view<Char> view_of(const Given& given) {
  return detail::measured<Char, false>(given);
}

template <class Probe, class Key>
concept has_text_like = texts<last_sort_key_t<Probe>, last_sort_key_t<Key>>;

template <class Probe, class Key>
concept gives_letters = stands_for_text<Probe, character_of<last_sort_key_t<Key>>> ||
                        has_text_like<Probe, Key> || std::is_convertible_v<const Probe&, Key>;

// Calls `use` on the text that a prefix search reads. Text stands for the sort key itself. Any
// other probe gives its own sort key, or that of the Key that it converts to.
template <class Key, gives_letters<Key> Probe, class Char = character_of<last_sort_key_t<Key>>>
FOLDSORT_DETAIL_INLINE constexpr auto with_letters(const Probe& probe, const auto& use) {
  if constexpr (has_sort_key<Probe> && has_text_like<Probe, Key>) {
    return detail::with_last_sort_key(probe, use);
  } else if constexpr (stands_for_text<Probe, Char>) {
    return use(detail::letters_of<Char>(probe));
  } else {
    return detail::with_last_sort_key(static_cast<const Key&>(probe), use);
  }
}

} // namespace foldsort::detail
