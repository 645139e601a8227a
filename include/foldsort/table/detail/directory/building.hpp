// Builds the directory of some rows whose order is known, in one evaluation or at run time.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/placement.hpp>
#include <foldsort/table/detail/directory/word.hpp>

#include <cstddef>

namespace foldsort::detail {

// The entries of Count places, from `first` on. A row repeats the one before it if that is not
// less. To save comparisons this is asked only where their words are equal, or one is not at hand.
template <std::size_t Count, class Comp, class Key, class Rows, class Permutation, class Proj>
constexpr auto entries_of(Rows rows, const Permutation& perm, Proj proj, std::size_t first,
                          bool is_sampled) {
  array_of<entry, Count> entries{};
  std::uint64_t word = 0;
  FOLDSORT_DETAIL_FOR(
      i, Count,
      word = detail::word_of<Comp>(
          static_cast<const Key&>(detail::invoke(proj, rows[perm.at[first + i]])), is_sampled),
      entries.at[i] = {word, (i == 0 ? first != 0 : word == entries.at[i - 1].word) &&
                                 !Comp{}(detail::invoke(proj, rows[perm.at[first + i - 1]]),
                                         detail::invoke(proj, rows[perm.at[first + i]]))});
  return entries;
}

// A directory whose slots GCC can write at random without slowing down.
template <std::size_t N>
constexpr directory<N> blank_directory() {
  using places = decltype(directory<N>::places);
  if constexpr (directory<N>::has_buckets) {
    return {{}, {}, detail::zeros<typename places::value_type, places::size>()};
  } else {
    return {};
  }
}

// Now and then a bucket finds no multiplier. In a table of up to this many keys that is a share
// worth a second seed, and there are the steps to try one.
inline constexpr std::size_t most_with_other_seeds = 512;

template <std::size_t N>
constexpr void place_all(directory<N>& result, const auto& entries) {
  // Samples that collide do so under any seed.
  int seeds_left = N <= most_with_other_seeds && !result.is_sampled ? 4 : 1;
  for (std::uint64_t seed = first_seed; !result.is_complete && seeds_left-- != 0;
       seed = next_seed(seed)) {
    const placement<N> search(result, entries, seed);
    search.visit(result, entries, 0, search.visits);
  }
}

template <std::size_t N>
constexpr directory<N> directory_from(const array_of<entry, N>& entries, bool is_sampled) {
  directory<N> result = detail::blank_directory<N>();
  result.is_sampled = is_sampled;
  if constexpr (directory<N>::has_buckets) {
    detail::place_all(result, entries);
  } else {
    detail::search_seeds(result, entries);
  }
  return result;
}

// A sample is quicker to take than a hash, so it is used if it tells the keys apart.
template <std::size_t N, class Comp, class Key, class Rows, class Permutation, class Proj>
constexpr directory<N> build_directory(Rows rows, const Permutation& perm, Proj proj) {
  for (bool is_sampled = has_text_keys<Comp, Key> && N <= most_sampled;; is_sampled = false) {
    const directory<N> built = detail::directory_from(
        detail::entries_of<N, Comp, Key>(rows, perm, proj, 0, is_sampled), is_sampled);
    if (built.is_complete || !is_sampled) return built;
  }
}

// The entries of distinct keys, each worked out when it is wanted, so that they take no stack.
template <class Comp, class KeyAt>
struct entries_on_demand {
  struct {
    constexpr entry operator[](std::size_t place) const {
      return {detail::word_of<Comp>(key_at(place), false), false};
    }
    KeyAt key_at;
  } at;
};

// Fills a directory that is all zeros, where it lies.
template <class Comp, std::size_t N, class KeyAt>
FOLDSORT_DETAIL_OWN_FRAME constexpr void fill_directory(directory<N>& result, KeyAt key_at) {
  detail::place_all(result, entries_on_demand<Comp, KeyAt>{{key_at}});
}

} // namespace foldsort::detail
