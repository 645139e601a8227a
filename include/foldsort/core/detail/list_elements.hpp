// How a fixed_list moves and compares many of its elements at once.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/conceal.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/plain.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

template <class T>
concept just_bytes = std::is_trivially_copyable_v<T> && is_plain<T>;

// Whether to call the C library for a block of T at run time. That of a small core often works byte
// by byte, and so is slower than a loop, and costs flash too.
template <class T>
concept in_blocks = has_memmove && !FOLDSORT_DETAIL_SMALL_CORE && just_bytes<T>;

// Whether an Iterator and its Sentinel mark out such a block.
template <class Iterator, class Sentinel, class T>
concept block_of = in_blocks<T> && std::contiguous_iterator<Iterator> &&
                   std::sized_sentinel_for<Sentinel, Iterator> &&
                   (std::is_same_v<std::iter_reference_t<Iterator>, T&> ||
                    std::is_same_v<std::iter_reference_t<Iterator>, const T&>);

// For run time only.
template <class T>
bool lies_within(const T* place, const T* first, const T* last) {
  const auto at = [](const T* pointer) { return reinterpret_cast<std::uintptr_t>(pointer); };
  return at(place) - at(first) < at(last) - at(first);
}

// Moves [first, last) up by `distance` places.
template <class T>
constexpr void move_up(T* first, T* last, std::size_t distance) {
  if constexpr (in_blocks<T>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      return detail::move_bytes(first, first + distance, static_cast<std::size_t>(last - first));
  }
  for (; last != first; --last) {
    (last - 1)[distance] = static_cast<T&&>(last[-1]);
    if constexpr (FOLDSORT_DETAIL_SMALL_CORE) detail::conceal(last); // Or GCC calls memmove.
  }
}

// Moves [first, last) down to `to`. Precondition: to < first.
template <class T>
constexpr void move_down(T* first, T* last, T* to) {
  if constexpr (in_blocks<T>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
      auto count = static_cast<std::size_t>(last - first);
      detail::conceal(count); // Or GCC warns of a negative count, which never gets here.
      return detail::move_bytes(first, to, count);
    }
  }
  while (first != last) {
    *to++ = static_cast<T&&>(*first++);
    if constexpr (FOLDSORT_DETAIL_SMALL_CORE) detail::conceal(first); // Or GCC calls memmove.
  }
}

template <class T>
constexpr void reverse_elements(T* first, T* last) {
  using std::swap;
  while (last - first > 1) swap(*first++, *--last);
}

// Whether memcmp says if two blocks of T are equal, and whether it also says which is less.
template <class T>
concept equal_by_bytes =
    in_blocks<T> && (std::is_integral_v<T> || std::is_pointer_v<T> || one_of<T, std::byte>);
template <class T>
concept ordered_by_bytes =
    equal_by_bytes<T> && sizeof(T) == 1 && (std::is_unsigned_v<T> || one_of<T, std::byte>);

template <class T>
constexpr bool equal_elements(const T* a, const T* b, std::size_t count) {
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
  if constexpr (equal_by_bytes<T>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      return __builtin_memcmp(static_cast<const void*>(a), static_cast<const void*>(b),
                              count * sizeof(T)) == 0;
  }
#endif
  std::size_t i = 0;
  while (i != count && a[i] == b[i]) ++i;
  return i == count;
}

// How std::vector compares two elements.
template <class T>
constexpr auto three_way(const T& a, const T& b) {
  if constexpr (std::three_way_comparable<T>) {
    return a <=> b;
  } else {
    return a < b   ? std::weak_ordering::less
           : b < a ? std::weak_ordering::greater
                   : std::weak_ordering::equivalent;
  }
}

// The order of the first two elements that differ, if any do.
template <class T>
constexpr auto compare_elements(const T* a, const T* b, std::size_t count) {
  using ordering = decltype(detail::three_way(*a, *b));
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
  if constexpr (ordered_by_bytes<T>) {
    if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return __builtin_memcmp(a, b, count) <=> 0;
  }
#endif
  for (std::size_t i = 0; i != count; ++i)
    if (const ordering order = detail::three_way(a[i], b[i]); std::is_neq(order)) return order;
  return static_cast<ordering>(std::strong_ordering::equal);
}

} // namespace foldsort::detail
