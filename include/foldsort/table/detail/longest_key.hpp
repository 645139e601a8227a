// Finds the longest of some keys that a text begins with, by comparing whole keys.
//
// Each prefix of a text goes no later than it, and the longer goes later. So the answer is the
// first prefix that is met going back from the text's own place.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/text_order.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

template <bool Folded, class Char>
struct whole_keys {
  // The sign of `a` less `b`, in the characters that both have.
  FOLDSORT_DETAIL_INLINE static constexpr int compare(text<Char> a, text<Char> b) {
    const std::size_t common = a.size < b.size ? a.size : b.size;
    if constexpr (!Folded && std::is_same_v<Char, char>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && common != 0)
        return FOLDSORT_DETAIL_MEMCMP(a.data, b.data, common);
    }
    return detail::letters_less<Folded>(a.data, common, b.data, common)
               ? -1
               : int{detail::letters_less<Folded>(b.data, common, a.data, common)};
  }

  FOLDSORT_DETAIL_INLINE static constexpr bool less(text<Char> a, text<Char> b) {
    return compare(a, b) < int{a.size < b.size};
  }

  // How many of `count` rising keys are no greater than the longest prefix; or zero, if none is
  // one. `with_key(nth, use)` calls `use` on the text of a key.
  static constexpr std::size_t up_to_longest(std::size_t count, text<Char> sought, auto with_key) {
    constexpr int steps_back = 8; // After that many, a bisection is quicker.
    bool is_prefix = false; // Whether the last key that was no later than the text is a prefix.
    const auto is_no_later = [&](text<Char> key) {
      const int sign = compare(key, sought);
      if (sign > 0 || (sign == 0 && key.size > sought.size)) return false;
      is_prefix = sign == 0;
      return true;
    };
    // A prefix that is further back is also one of this key.
    const auto cut_to_what_it_shares = [&](text<Char> key) {
      const auto shares = [&](std::size_t last) {
        return compare({key.data, last + 1}, sought) == 0;
      };
      return sought.size =
                 detail::count_before(key.size < sought.size ? key.size : sought.size, shares);
    };
    while (true) {
      // With branches, a processor starts each comparison before the last has ended.
      std::size_t low = 0;
      while (low != count) {
        const std::size_t middle = low + (count - low) / 2;
        if (with_key(middle, is_no_later)) {
          low = middle + 1;
        } else {
          count = middle;
        }
      }
      for (int step = 0; step != steps_back && !is_prefix; ++step) {
        if (count <= 1) return 0;
        with_key(--count - 1, is_no_later);
      }
      if (is_prefix) return count;
      with_key(--count, cut_to_what_it_shares);
    }
  }
};

} // namespace foldsort::detail
