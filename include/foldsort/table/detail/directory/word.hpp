// Which keys have a directory, and the word that stands for a key in it. Equal keys have one word.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/sort/constant/thresholds.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

template <class Comp, class Key>
concept by_bytes = by_text<Comp, Key> && std::is_same_v<character_of<Key>, char>;

// On a small core flash matters more than time.
template <class Comp, class Key>
concept has_words = !FOLDSORT_DETAIL_SMALL_CORE && (by_integer<Comp, Key> || by_bytes<Comp, Key>);

// Four numbers are bisected as quickly. Above the bound, one evaluation could not link the buckets.
template <class Comp, class Key, std::size_t N>
using directory_for =
    std::conditional_t<has_words<Comp, Key> && (N > (by_rank<Comp, Key> ? 4 : 0)) &&
                           N <= portion(100'000, 24),
                       directory<N>, no_directory>;

// Among more texts than this, two would most likely have the same sample.
inline constexpr std::size_t most_sampled = threshold(128, 10);

template <class Comp, class Number>
  requires(!any_text<Number>)
constexpr std::uint64_t word_of(Number key, bool /*is_sampled*/) {
  return static_cast<std::uint64_t>(key);
}

template <class Comp, any_text Text>
FOLDSORT_DETAIL_NO_FRAME constexpr std::uint64_t word_of(const Text& key, bool is_sampled) {
  return is_sampled ? detail::sample_text<folds_case<Comp>>(detail::text_of(key))
                    : detail::hash_text<folds_case<Comp>>(detail::text_of(key));
}

// How far along the order `key` is from `first`, wrapping round if it comes before.
template <class Comp, class Key, class Number>
constexpr auto distance_from(Key first, Number key) {
  using Bits = bits_t<std::conditional_t<(sizeof(Number) > sizeof(Key)), Number, Key>>;
  const Bits rise = static_cast<Bits>(key) - static_cast<Bits>(first);
  return falling<Comp, Key> ? Bits{0} - rise : rise;
}

// Whether `size` distinct keys from `first` to `last` leave no gap, and so need no directory.
template <class Comp, class Key>
constexpr bool are_consecutive([[maybe_unused]] const Key& first, [[maybe_unused]] const Key& last,
                               [[maybe_unused]] std::size_t size) {
  if constexpr (by_integer<Comp, Key>) return detail::distance_from<Comp>(first, last) == size - 1;
  return false;
}

} // namespace foldsort::detail
