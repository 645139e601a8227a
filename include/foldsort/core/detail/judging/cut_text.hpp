// Finds *cut text*: a character array with more after its terminator. It holds bytes, such as an
// id, and whatever takes it for text would lose those after the first zero.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/refusal.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/text_order.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

// A macro, since a static_assert takes only a literal.
#define FOLDSORT_DETAIL_CUT_TEXT                                                                   \
  "foldsort: a character array has more after its terminator, which text would lose: for bytes, "  \
  "use an array of unsigned char"

namespace foldsort::detail {

template <class Char, std::size_t Width>
inline constexpr Char all_zeros[Width]{};

// Whether anything but zeros follows the first zero in these Width characters.
template <std::size_t Width, class Char>
constexpr bool is_cut(const Char* letters) {
  std::size_t length = 0;
  FOLDSORT_DETAIL_LOOP(length != Width && letters[length] != Char{}, ++length);
  const Char* const zeros = all_zeros<Char, Width>;
  const std::size_t rest = Width - length;
  return detail::letters_less<false>(zeros, rest, letters + length, rest) ||
         (std::is_same_v<Char, wchar_t> && // It may be negative.
          detail::letters_less<false>(letters + length, rest, zeros, rest));
}

// The character arrays that Comp reads as text, anywhere in a Key. `width` is their total length.
template <class Comp, class Key, class Parts = std::make_index_sequence<part_count<Key>>>
struct text_arrays {
  static constexpr std::size_t width = 0;
  static constexpr bool any_is_cut(const Key& /*key*/) { return false; }
};

template <class Comp, class Key, class Parts>
  requires ordered_as_text<Comp, Key> && std::is_bounded_array_v<Key>
struct text_arrays<Comp, Key, Parts> {
  static constexpr std::size_t width = std::extent_v<Key>;
  static constexpr bool any_is_cut(const Key& key) { return detail::is_cut<width>(key); }
};

template <class Comp, class Key, class Parts>
  requires ordered_by_sort_key<Comp, Key>
struct text_arrays<Comp, Key, Parts> {
  using inner = text_arrays<less_fn, sort_key_t<Key>>;
  static constexpr std::size_t width = inner::width;
  static constexpr bool any_is_cut(const Key& key) {
    return inner::any_is_cut(sort_key<Key>{}(key));
  }
};

template <class Comp, class Key, std::size_t... Nth>
  requires ordered_by_parts<Comp, Key>
struct text_arrays<Comp, Key, std::index_sequence<Nth...>> {
  static constexpr std::size_t width = (text_arrays<less_fn, part_t<Key, Nth>>::width + ...);
  static constexpr bool any_is_cut(const Key& key) {
    return (text_arrays<less_fn, part_t<Key, Nth>>::any_is_cut(part_path<Nth>{}(key)) || ...);
  }
};

template <class Comp, class Key, class Parts>
  requires our_order<Comp> && special_arrays<Key, Key>
struct text_arrays<Comp, Key, Parts> {
  using inner = text_arrays<less_fn, std::remove_cvref_t<decltype(std::declval<const Key&>()[0])>>;
  static constexpr std::size_t width = element_count<Key> * inner::width;
  static constexpr bool any_is_cut(const Key& key) {
    for (const auto& element : key)
      if (inner::any_is_cut(element)) return true;
    return false;
  }
};

// In place of a comparator, for probes that meet text. Even a std::array of characters is text
// then.
struct as_letters {};

template <class Probe, class Parts>
struct text_arrays<as_letters, Probe, Parts> : text_arrays<less_fn, Probe> {};

template <character Char, std::size_t N, class Parts>
  requires(N != 0)
struct text_arrays<as_letters, std::array<Char, N>, Parts> {
  static constexpr std::size_t width = N;
  static constexpr bool any_is_cut(const std::array<Char, N>& probe) {
    return detail::is_cut<N>(probe.data());
  }
};

// Whether the key of any of the rows [first, last) holds cut text.
template <class Comp, class Rows, class Proj>
constexpr bool has_cut_text(Rows rows, std::size_t first, std::size_t last, Proj& proj) {
  using arrays = text_arrays<Comp, key_in<Rows, Proj>>;
  FOLDSORT_DETAIL_LOOP(first != last && !arrays::any_is_cut(detail::invoke(proj, rows[first])),
                       ++first);
  return first != last;
}

// In constant evaluation, cut text is an error. At run time the array is taken for a buffer, which
// may well hold the rest of an earlier text.
template <class Comp, class Rows, class Proj>
constexpr void refuse_cut_text([[maybe_unused]] Rows rows, [[maybe_unused]] std::size_t size,
                               [[maybe_unused]] Proj& proj) {
  if constexpr (text_arrays<Comp, key_in<Rows, Proj>>::width != 0) {
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && detail::has_cut_text<Comp>(rows, 0, size, proj))
      detail::refuse(FOLDSORT_DETAIL_CUT_TEXT);
  }
}

} // namespace foldsort::detail
