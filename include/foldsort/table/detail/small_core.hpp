// How a small core searches. It has no directory and no branch predictor, so what counts is the
// number of instructions, and their bytes.
#pragma once

#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/table/detail/location.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

template <bool Folded>
FOLDSORT_DETAIL_INLINE constexpr int byte_of(char letter) {
  const unsigned unit = static_cast<unsigned char>(letter);
  return static_cast<int>(Folded ? FOLDSORT_DETAIL_LOWER_CASE(unit) : unit);
}

// Negative if the key goes first, and positive if the probe does, in one pass over the two. A C
// string is not measured, and so there is a loop for each way that the two can end.
template <bool Folded, class Key, class Probe>
FOLDSORT_DETAIL_INLINE constexpr int compare_bytes(const Key& key, const Probe& probe) {
  if (detail::is_null(key)) return detail::is_null(probe) ? 0 : -1;
  if (detail::is_null(probe)) return 1;
  if constexpr (std::is_pointer_v<Key> && std::is_pointer_v<Probe>) {
    for (std::size_t i = 0;; ++i)
      if (const int sign = byte_of<Folded>(key[i]) - byte_of<Folded>(probe[i]);
          sign != 0 || key[i] == 0)
        return sign;
  } else if constexpr (c_string<Key>) {
    const auto [sought, size] = detail::text_of(probe);
    for (std::size_t i = 0;; ++i) {
      if ((std::is_array_v<Key> && i == length_limit<Key>) || key[i] == 0)
        return i == size ? 0 : -1;
      if (i == size) return 1;
      if (const int sign = byte_of<Folded>(key[i]) - byte_of<Folded>(sought[i])) return sign;
    }
  } else {
    const text<char> a = detail::text_of(key), b = detail::text_of(probe);
    for (std::size_t i = 0, common = a.size < b.size ? a.size : b.size; i != common; ++i)
      if (const int sign = byte_of<Folded>(a.data[i]) - byte_of<Folded>(b.data[i])) return sign;
    return a.size < b.size ? -1 : int{a.size != b.size};
  }
}

// A bisection that asks once at each step, and stops at a hit unless an earlier row may have the
// key. `side_of(place)` is negative if that key goes before the probe, and positive if it goes
// after.
template <bool MayRepeat>
FOLDSORT_DETAIL_INLINE constexpr location bisect_three_ways(std::size_t size, auto side_of) {
  location first{0, false};
  for (std::size_t low = 0, high = size; low != high;) {
    const std::size_t middle = (low + high) / 2;
    const int side = side_of(middle);
    if (side < 0) {
      low = middle + 1;
      continue;
    }
    if (side == 0) first = {middle, true};
    if (side == 0 && !MayRepeat) break;
    high = middle;
  }
  return first;
}

template <class Comp, class Key, bool MayRepeat>
FOLDSORT_DETAIL_INLINE constexpr location bisect_text(std::size_t size, const auto& letters,
                                                      auto key_at) {
  return detail::bisect_three_ways<MayRepeat>(size, [&](std::size_t place) {
    return detail::with_last_sort_key(key_at(place), [&](const auto& key) {
      const int sign = detail::compare_bytes<folds_case<Comp>>(key, letters);
      return falling<Comp, Key> ? -sign : sign;
    });
  });
}

} // namespace foldsort::detail
