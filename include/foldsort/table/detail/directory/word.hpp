// Which keys have a directory, and the *word*, a 64-bit number, that stands for a key in it. Keys
// that tie have the same word.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/sort_key.hpp>
#include <foldsort/sort/constant/thresholds.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

template <class Comp, class Key>
concept has_integer_keys = ordered_as_integer<Comp, compared_as<Comp, Key>>;
template <class Comp, class Key>
concept has_text_keys = ordered_as_text<Comp, compared_as<Comp, Key>>;

// On a small core flash matters more than time.
template <class Comp, class Key>
concept has_words =
    !FOLDSORT_DETAIL_SMALL_CORE && (has_integer_keys<Comp, Key> || has_text_keys<Comp, Key>);

// With more keys than this, one evaluation could not link the buckets.
inline constexpr std::uint32_t most_in_a_directory = 100'000;

// Four integers are bisected as quickly. The type depends on the target alone, and never on what
// a compiler has the budget to fill in.
template <class Comp, class Key, std::size_t N>
using directory_for =
    std::conditional_t<has_words<Comp, Key> && (N > (has_integer_keys<Comp, Key> ? 4 : 0)) &&
                           N <= threshold(most_in_a_directory, 24),
                       directory<N>, no_directory>;

// Among more texts than this, two would most likely have the same sample.
inline constexpr std::size_t most_sampled = threshold(128, 10);

// The plain integer, no narrower than an int, that an integer key stands for.
template <class Key>
using integer_for = decltype(+own_integer<last_sort_key_t<Key>>{});

template <class Key>
FOLDSORT_DETAIL_NO_FRAME constexpr integer_for<Key> integer_of(const Key& key) {
  return static_cast<integer_for<Key>>(key);
}
template <has_sort_key Key>
FOLDSORT_DETAIL_NO_FRAME constexpr integer_for<Key> integer_of(const Key& key) {
  return detail::with_last_sort_key(key, [](auto last) { return detail::integer_of(last); });
}

// The directory only multiplies, which carries no difference downwards. So the high half of a wide
// integer is also folded into its low half.
template <class Comp, rankable Integer>
constexpr std::uint64_t word_of(Integer key, bool /*is_sampled*/) {
  return static_cast<std::uint64_t>(key) ^
         (sizeof key > 4 ? static_cast<std::uint64_t>(key) >> 32U : 0);
}

template <class Comp, any_text Text>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t word_of(const Text& key, bool is_sampled) {
  return is_sampled ? detail::sample_text<folds_case<Comp>>(detail::text_of(key))
                    : detail::hash_text<folds_case<Comp>>(detail::text_of(key));
}

template <class Comp, has_sort_key Key>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t word_of(const Key& key, bool is_sampled) {
  return detail::with_last_sort_key(
      key, [=](const auto& last) { return detail::word_of<Comp>(last, is_sampled); });
}

// How far along the order an integer is from `first`, wrapping round if it comes before.
template <bool Falls, class Integer>
FOLDSORT_DETAIL_NO_FRAME constexpr bits_t<Integer> distance_from(Integer first, Integer key) {
  return static_cast<bits_t<Integer>>(Falls ? first : key) -
         static_cast<bits_t<Integer>>(Falls ? key : first);
}

// Whether `size` distinct keys from `first` to `last` leave no gap, and so need no directory.
template <class Comp, class Key>
  requires has_integer_keys<Comp, Key>
FOLDSORT_DETAIL_NO_FRAME constexpr bool are_consecutive(const Key& first, const Key& last,
                                                        std::size_t size) {
  return detail::distance_from<falling<Comp, Key>>(detail::integer_of(first),
                                                   detail::integer_of(last)) == size - 1;
}

} // namespace foldsort::detail
