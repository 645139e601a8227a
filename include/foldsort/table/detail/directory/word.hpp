// Which keys have a directory, and the *word*, a 64-bit number, that stands for a key in it. Keys
// that tie have the same word.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/sort_key.hpp>
#include <foldsort/sort/constant/thresholds.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/kept_text.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

template <class Comp, class Key>
concept has_integer_keys = ordered_as_integer<Comp, compared_as<Comp, Key>>;
template <class Comp, class Key>
concept has_text_keys = ordered_as_text<Comp, compared_as<Comp, Key>>;

// An array of either kind, such as a UUID or a MAC address.
template <class Key>
concept byte_array = element_count<Key> != 0 && !has_sort_key<Key> &&
                     one_of<std::remove_cvref_t<decltype(std::declval<const Key&>()[0])>, char,
                            signed char, unsigned char, char8_t, std::byte>;

// Whether the library can tell, without the comparator, which keys tie.
template <class Comp, class Key, class Last = compared_as<Comp, Key>,
          class = std::make_index_sequence<part_count<Last>>>
inline constexpr bool is_hashable = false;
template <class Comp, class Key, class Last, std::size_t... Nth>
inline constexpr bool is_hashable<Comp, Key, Last, std::index_sequence<Nth...>> =
    ordered_as_integer<Comp, Last> || ordered_as_text<Comp, Last> ||
    (natural<Comp, Last> && byte_array<std::remove_const_t<Last>>) ||
    (ordered_by_parts<Comp, Last> &&
     (is_hashable<nth_order<Comp, Last, Nth>, part_t<Last, Nth>> && ...));

// On a small core flash matters more than time.
template <class Comp, class Key>
concept has_words = !FOLDSORT_DETAIL_SMALL_CORE && is_hashable<Comp, Key>;

// With more keys than this, one evaluation could not link the buckets.
inline constexpr std::uint32_t most_in_a_directory = 100'000;

// Four integers are bisected as quickly. The type depends on the target alone, and never on what
// a compiler has the budget to fill in.
template <class Comp, class Key, std::size_t N, bool MayKeepText = true>
using directory_for = std::conditional_t<
    !has_words<Comp, Key> || N <= (has_integer_keys<Comp, Key> ? 4 : 0) ||
        (N > threshold(most_in_a_directory, 24)),
    no_directory,
    std::conditional_t<MayKeepText && has_text_keys<Comp, Key> && N <= most_with_kept_text,
                       text_directory<N, c_string<compared_as<Comp, Key>>>, directory<N>>>;

// The plain integer, no narrower than an int, that an integer key stands for.
template <class Key>
using integer_for = decltype(+own_integer<last_sort_key_t<Key>>{});

template <class Key>
FOLDSORT_DETAIL_INLINE constexpr integer_for<Key> integer_of(const Key& key) {
  return static_cast<integer_for<Key>>(key);
}
template <has_sort_key Key>
FOLDSORT_DETAIL_INLINE constexpr integer_for<Key> integer_of(const Key& key) {
  return detail::with_last_sort_key(key, [](auto last) { return detail::integer_of(last); });
}

// The directory only multiplies, which carries no difference downwards. So the high half of a wide
// integer is also folded into its low half.
template <bool IsWide>
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t spread(std::uint64_t number) {
  return IsWide ? number ^ number >> 32U : number;
}

// How the words of a key's parts make one. Integers that fit lie side by side, and others are
// mixed.
template <class... Parts>
struct joining {
  static constexpr std::size_t bits = (0 + ... + plan_for<less_fn, Parts>::bits);

  FOLDSORT_DETAIL_INLINE static constexpr std::uint64_t of(const auto... words) {
    std::uint64_t all = bits <= 64 ? 0 : empty_hash;
    if constexpr (sizeof...(Parts) == 1) {
      return (words, ...);
    } else if constexpr (bits <= 64) {
      ((all = all << plan_for<less_fn, Parts>::bits |
              (words & UINT64_MAX >> (64 - plan_for<less_fn, Parts>::bits))),
       ...);
      return detail::spread<(bits > 32)>(all);
    } else {
      return ((all = detail::mix(all, {words, 0})), ...);
    }
  }
};

// A table of text that has no key of over eight bytes hashes no middle.
template <class Comp, class Key>
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t word_of(const Key& key, bool has_middle = true);

template <class Comp, class Key, std::size_t... Nth>
constexpr std::uint64_t word_of_parts(const Key& key, std::index_sequence<Nth...>) {
  return joining<part_t<Key, Nth>...>::of(
      detail::word_of<nth_order<Comp, Key, Nth>>(part_path<Nth>{}(key))...);
}

template <class Comp, class Key>
FOLDSORT_DETAIL_INLINE constexpr std::uint64_t word_of(const Key& key,
                                                       [[maybe_unused]] bool has_middle) {
  if constexpr (rankable<Key>) {
    return detail::spread<(sizeof key > 4)>(static_cast<std::uint64_t>(key));
  } else if constexpr (has_sort_key<Key>) {
    return detail::word_of<Comp>(sort_key<Key>{}(key), has_middle);
  } else if constexpr (any_text<Key>) {
    return detail::hash_text<folds_case<Comp>>(detail::text_of(key), has_middle);
  } else if constexpr (byte_array<Key>) {
    return detail::hash_text<false>(text<pointee<decltype(&key[0])>>{&key[0], element_count<Key>});
  } else {
    return detail::word_of_parts<Comp>(key, std::make_index_sequence<part_count<Key>>{});
  }
}

// How far along the order an integer is from `first`, wrapping round if it comes before.
template <bool Falls, class Integer>
FOLDSORT_DETAIL_INLINE constexpr bits_t<Integer> distance_from(Integer first, Integer key) {
  return static_cast<bits_t<Integer>>(Falls ? first : key) -
         static_cast<bits_t<Integer>>(Falls ? key : first);
}

// Whether `size` distinct keys from `first` to `last` leave no gap, and so need no directory.
template <class Comp, class Key>
  requires has_integer_keys<Comp, Key>
FOLDSORT_DETAIL_INLINE constexpr bool are_consecutive(const Key& first, const Key& last,
                                                      std::size_t size) {
  return detail::distance_from<falling<Comp, Key>>(detail::integer_of(first),
                                                   detail::integer_of(last)) == size - 1;
}

} // namespace foldsort::detail
