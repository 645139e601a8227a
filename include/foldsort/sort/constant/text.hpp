// The shortcut for string views and C strings in their natural order: measure each key once, then
// compare with one step.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::constant {

template <class T>
concept narrow_c_string = c_string<T> && std::is_same_v<character_of<T>, char>;

struct text {
  const char* data;
  std::size_t size;
};

template <class View>
  requires is_string_view<View>
constexpr text text_of(const View& view) {
  return {view.data(), view.size()};
}

constexpr std::size_t length_of(const char* string, std::size_t limit) {
  std::size_t length = 0;
  while (length != limit && string[length] != '\0') ++length;
  return length;
}

template <std::size_t N>
constexpr text text_of(const char (&array)[N]) {
  return {array, length_of(array, N)};
}

// With its terminator, which puts "" after null and changes nothing else.
template <narrow_c_string String>
  requires std::is_pointer_v<String>
constexpr text text_of(const String& string) {
  if (FOLDSORT_DETAIL_IS_NULL(string)) return {nullptr, 0};
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_strlen)
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() ||
      FOLDSORT_DETAIL_CAN_EVALUATE(__builtin_strlen(string)))
    return {string, __builtin_strlen(string) + 1};
#endif
  return {string, length_of(string, no_limit) + 1};
}

// Whether the compiler's memcmp can read the whole of `key`.
constexpr bool can_memcmp([[maybe_unused]] text key) {
  return key.size == 0 || (FOLDSORT_DETAIL_CAN_MEMCMP(key.data, "", 1) &&
                           FOLDSORT_DETAIL_CAN_MEMCMP(key.data, key.data + 1, key.size - 1));
}

// bytes_less, with the question of memcmp settled beforehand. By value, which GCC reads faster.
template <bool Descending, bool Memcmp>
struct text_order {
  constexpr bool operator()(text a, text b, int sign = 0) const {
    return sign = Memcmp ? FOLDSORT_DETAIL_MEMCMP(a.data, b.data, a.size < b.size ? a.size : b.size)
                         : compare_bytewise(a.data, b.data, a.size < b.size ? a.size : b.size),
           sign != 0          ? (Descending ? sign > 0 : sign < 0)
           : a.size != b.size ? (Descending ? a.size > b.size : a.size < b.size)
                              : (met_a_tie = true, false);
  }
  bool& met_a_tie;
};

// A comparison byte by byte is dear, so the first four are packed into a number that settles most.
struct headed_text {
  std::uint32_t head;
  text whole;
};

constexpr std::uint32_t head_of(text key, std::uint32_t head = 0) {
  for (std::size_t i = 0; i != 4; ++i)
    head = head << 8U | (i < key.size ? static_cast<unsigned char>(key.data[i]) : 0U);
  return head;
}

template <bool Descending>
struct headed_order {
  constexpr bool operator()(headed_text a, headed_text b) const {
    return a.head != b.head ? (Descending ? a.head > b.head : a.head < b.head)
                            : bytewise(a.whole, b.whole);
  }
  text_order<Descending, false> bytewise;
};

// Stably reorders `order` by the text of proj(rows[i]), and says whether the texts were distinct.
// A sort cannot avoid comparing two keys that end up side by side.
template <std::size_t Capacity, bool Descending, class Rows, class Proj>
constexpr bool text_sort(permutation<Capacity>& order, std::size_t size, Rows rows, Proj& proj) {
  scratch<text, Capacity> keys(size);
  if constexpr (is_identity<Proj>) {
    for (std::size_t i = 0; i != size; ++i) keys.at[i] = constant::text_of(rows[i]);
  } else {
    for (std::size_t i = 0; i != size; ++i)
      keys.at[i] = constant::text_of(detail::invoke(proj, rows[i]));
  }

  bool all_memcmp = true;
#if !defined(__clang__) || !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
  for (std::size_t i = 0; all_memcmp && i != size; ++i) all_memcmp = can_memcmp(keys.at[i]);
#endif

  bool met_a_tie = false;
  if (all_memcmp) {
    text_order<Descending, true> at_once{met_a_tie};
    constant::merge_sort<Capacity>(order, size, keys.at, at_once);
  } else {
    scratch<headed_text, Capacity> headed(size);
    for (std::size_t i = 0; i != size; ++i) headed.at[i] = {head_of(keys.at[i]), keys.at[i]};
    headed_order<Descending> by_head{{met_a_tie}};
    constant::merge_sort<Capacity>(order, size, headed.at, by_head);
  }
  return !met_a_tie;
}

} // namespace foldsort::detail::constant
