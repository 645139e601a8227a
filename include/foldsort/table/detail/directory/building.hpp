// Builds the directory of some rows whose order is known, in one evaluation or at run time.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/axioms.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/kept_text.hpp>
#include <foldsort/table/detail/directory/placement.hpp>
#include <foldsort/table/detail/directory/word.hpp>

#include <cstddef>

namespace foldsort::detail {

// The entries of Count places, from `first` on. A row repeats the one before it if that is not
// less. To save comparisons this is asked only where their words are equal, or one is not at hand.
template <std::size_t Count, class Comp, class Key, class Rows, class Permutation, class Proj>
constexpr auto entries_of(Rows rows, const Permutation& perm, Proj proj, std::size_t first,
                          bool has_middle) {
  array_of<entry, Count> entries{};
  std::uint64_t word = 0;
  FOLDSORT_DETAIL_FOR(
      i, Count,
      word = detail::word_of<Comp>(
          static_cast<const Key&>(detail::invoke(proj, rows[perm.at[first + i]])), has_middle),
      entries.at[i] = {word, (i == 0 ? first != 0 : word == entries.at[i - 1].word) &&
                                 !Comp{}(detail::invoke(proj, rows[perm.at[first + i - 1]]),
                                         detail::invoke(proj, rows[perm.at[first + i]]))});
  return entries;
}

template <class Text>
constexpr void note_length(text_lengths& lengths, const Text& key) {
  if constexpr (has_sort_key<Text>) {
    detail::note_length(lengths, sort_key<Text>{}(key));
  } else {
    const std::size_t bytes = detail::text_of(key).size * sizeof(character_of<Text>);
    lengths = {lengths.has_under_4 || bytes < 4, lengths.has_over_8 || bytes > 8,
               lengths.has_over_16 || bytes > 16};
  }
}

template <class Comp, std::size_t N, bool KeepsSizes, class Text>
constexpr void keep_text(text_directory<N, KeepsSizes>& result, std::size_t place,
                         const Text& key) {
  if constexpr (has_sort_key<Text>) {
    detail::keep_text<Comp>(result, place, sort_key<Text>{}(key));
  } else {
    const auto letters = detail::text_of(key);
    const block whole = detail::fold_case<folds_case<Comp>, character_of<Text>>(
        detail::short_block(letters.data, letters.size, result.lengths.has_over_8));
    result.words.at[place] = whole.ends;
    if constexpr (text_directory<N, KeepsSizes>::keeps_middles)
      result.words.at[N + place] = whole.middle;
    if constexpr (KeepsSizes)
      result.sizes.at[place] = detail::size_code(letters.size, detail::is_null(key));
  }
}

// Does all that comes before the keys are placed. A small table of text notes the lengths of its
// keys, and keeps their blocks if it has room.
template <std::size_t N, class Comp, class Key, class Directory, class Rows, class Permutation,
          class Proj>
constexpr void prepare_directory(Directory& result, [[maybe_unused]] Rows rows,
                                 [[maybe_unused]] const Permutation& perm,
                                 [[maybe_unused]] Proj proj) {
  if constexpr (has_text_keys<Comp, Key> && N <= most_with_kept_text) {
    result.lengths = {false, false, false};
    for (std::size_t i = 0; i != N; ++i)
      detail::note_length<Key>(result.lengths, detail::invoke(proj, rows[perm.at[i]]));
    if constexpr (requires { result.words; })
      for (std::size_t i = 0; i != N; ++i)
        detail::keep_text<Comp>(result, i,
                                static_cast<const Key&>(detail::invoke(proj, rows[perm.at[i]])));
  }
  // GCC can then write the slots at random without slowing down.
  using places = decltype(result.places);
  if constexpr (Directory::has_buckets)
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      result.places = detail::zeros<typename places::value_type, places::size>();
}

// Now and then a bucket finds no multiplier. In a table of up to this many keys that is a share
// worth a second seed, and there are the steps to try one.
inline constexpr std::size_t most_with_other_seeds = 512;

template <std::size_t N>
constexpr void place_all(directory<N>& result, const auto& entries) {
  if constexpr (!directory<N>::has_buckets) {
    detail::search_seeds(result, entries);
  } else {
    int seeds_left = N <= most_with_other_seeds ? 4 : 1;
    for (std::uint64_t seed = first_seed; !result.is_complete && seeds_left-- != 0;
         seed = next_seed(seed)) {
      const placement<N> search(result, entries, seed);
      search.visit(result, entries, 0, search.visits);
    }
  }
}

template <class Directory, std::size_t N, class Comp, class Key, class Rows, class Permutation,
          class Proj>
constexpr Directory build_directory(Rows rows, const Permutation& perm, Proj proj) {
  Directory result{};
  detail::prepare_directory<N, Comp, Key>(result, rows, perm, proj);
  detail::place_all<N>(
      result, detail::entries_of<N, Comp, Key>(rows, perm, proj, 0, result.lengths.has_over_8));
  return result;
}

// The entries of distinct keys, each worked out when it is wanted, so that they take no stack.
template <class Comp, class Rows, class Proj>
struct entries_on_demand {
  struct {
    constexpr entry operator[](std::size_t place) const {
      return {detail::word_of<Comp>(detail::invoke(proj, rows[place]), has_middle), false};
    }
    Rows rows;
    Proj proj;
    bool has_middle;
  } at;
};

// Fills a directory that is all zeros, where it lies, for rows that are in order.
template <std::size_t N, class Comp, class Key, class Rows, class Proj>
FOLDSORT_DETAIL_OWN_FRAME constexpr void fill_directory(auto& result, Rows rows, Proj proj) {
  detail::prepare_directory<N, Comp, Key>(result, rows, as_written{}, proj);
  detail::place_all<N>(
      result, entries_on_demand<Comp, Rows, Proj>{{rows, proj, result.lengths.has_over_8}});
}

} // namespace foldsort::detail
