// The bounded searches that fill a directory.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/table/detail/directory/directory.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

// A row, as a directory sees it. One that repeats the key before it gets no slot.
struct entry {
  std::uint64_t word;
  bool is_repeat;
};

inline constexpr std::uint64_t first_seed = 0x9E37'79B9'7F4A'7C15;
constexpr std::uint64_t next_seed(std::uint64_t seed) { return seed * first_seed + 2; }

// Without buckets: tries seeds until one gives every key a slot of its own.
template <std::size_t N>
constexpr void search_seeds(directory<N>& result, const array_of<entry, N>& entries) {
  constexpr int most_tries = 128; // The chance that all fail is one in millions.
  constexpr unsigned slot_bits = directory<N>::slot_bits;
  static_assert(slot_bits <= 6, "`taken` has 64 bits");
  std::uint64_t seed = first_seed;
  for (int tries = 0; tries != most_tries; ++tries, seed = next_seed(seed)) {
    std::uint64_t taken = 0; // A bit for each slot.
    std::size_t slot_of[N];
    std::size_t place = 0;
    for (; place != N; ++place) {
      const std::uint64_t hash = FOLDSORT_DETAIL_SCRAMBLE(entries.at[place].word, seed);
      slot_of[place] = FOLDSORT_DETAIL_SLOT(hash, 1, 0, slot_bits);
      if ((taken >> slot_of[place] & 1U) != 0 && !entries.at[place].is_repeat) break;
      taken |= std::uint64_t{1} << slot_of[place];
    }
    if (place != N) continue;
    result.seed = seed;
    result.is_complete = true;
    // Backwards, so that a slot ends with the first row of its key.
    while (place-- != 0) result.places.at[slot_of[place]] = static_cast<std::uint8_t>(place);
    return;
  }
}

// With buckets: gives each a multiplier. The fullest go first, while most slots are free, so the
// buckets are visited once for each size: four keys or more, then three, two and one.
//
// `entries.at[place]` gives each row's entry. The directory is the caller's, so that at run time it
// can be filled where it lies.
template <std::size_t N>
class placement {
  static constexpr unsigned bucket_bits = directory<N>::bucket_bits;
  static constexpr unsigned slot_bits = directory<N>::slot_bits;
  static constexpr std::size_t buckets = std::size_t{1} << bucket_bits;
  static constexpr std::uint8_t size_cap = 4;

public:
  static constexpr std::size_t visits = size_cap * buckets;

  // Links the keys of each bucket into a list.
  constexpr placement(directory<N>& result, const auto& entries, std::uint64_t seed) {
    result.seed = seed;
    result.is_complete = true;
    FOLDSORT_DETAIL_FOR(i, buckets, result.multipliers.at[i] = 1, heads_.at[i] = N,
                        sizes_.at[i] = 0);
    for (std::size_t place = 0, bucket = 0; place != N; ++place) {
      const entry own = entries.at[place];
      bucket = FOLDSORT_DETAIL_BUCKET(FOLDSORT_DETAIL_SCRAMBLE(own.word, seed), bucket_bits);
      next_.at[place] = heads_.at[bucket];
      if (own.is_repeat) continue;
      heads_.at[bucket] = static_cast<counter_for<N>>(place);
      if (sizes_.at[bucket] != size_cap) ++sizes_.at[bucket];
    }
  }

  // Makes visits [first, last), where visit number `pass * buckets + bucket` settles that bucket if
  // it has `size_cap - pass` keys. To place a key is one try. Random keys need well under three for
  // each visit; the bound stops keys that collide from using up the evaluation, and leaves them to
  // bisection.
  constexpr void visit(directory<N>& result, const auto& entries, std::size_t first,
                       std::size_t last) const {
    std::size_t tries_left = 3 * (last - first) + 512;
    FOLDSORT_DETAIL_LOOP(first != last,
                         sizes_.at[first % buckets] == size_cap - first / buckets
                             ? settle(result, entries, first % buckets, tries_left)
                             : void(),
                         ++first);
  }

private:
  // Tries multipliers until each key of the bucket has a slot. The 8-bit multiplier wraps to zero,
  // which marks failure. A slot counts as taken only if the row stored there still hashes to it, so
  // a failed multiplier needs no undoing, and an empty slot can simply hold row 0.
  //
  // The loop runs several times for each key, so it is one statement, and its variables are
  // parameters. In plain form:
  //
  //   slot = slot_of(place);
  //   tenant = places[slot];
  //   if (tenant != place && slot_of(tenant) == slot) {
  //     ++multiplier; place = first key of the bucket;
  //   } else {
  //     places[slot] = place; place = next key of the bucket;
  //   }
  constexpr void settle(directory<N>& result, const auto& entries, std::size_t bucket,
                        std::size_t& tries_left, std::size_t place = 0, std::size_t slot = 0,
                        std::size_t tenant = 0, std::uint64_t hash = 0) const {
    std::uint8_t& multiplier = result.multipliers.at[bucket];
    place = heads_.at[bucket];
    FOLDSORT_DETAIL_LOOP(
        place != N && multiplier != 0 && tries_left != 0, --tries_left,
        hash = FOLDSORT_DETAIL_SCRAMBLE(entries.at[place].word, result.seed),
        slot = FOLDSORT_DETAIL_SLOT(hash, multiplier, bucket_bits, slot_bits),
        tenant = result.places.at[slot],
        hash = FOLDSORT_DETAIL_SCRAMBLE(entries.at[tenant].word, result.seed),
        tenant != place &&
                slot == FOLDSORT_DETAIL_SLOT(
                            hash, result.multipliers.at[FOLDSORT_DETAIL_BUCKET(hash, bucket_bits)],
                            bucket_bits, slot_bits)
            ? (++multiplier, place = heads_.at[bucket])
            : (result.places.at[slot] = static_cast<counter_for<N - 1>>(place),
               place = next_.at[place]));
    if (place != N) {
      multiplier = 0;
      result.is_complete = false;
    }
  }

  array_of<counter_for<N>, N> next_; // N ends a list.
  array_of<counter_for<N>, buckets> heads_;
  array_of<std::uint8_t, buckets> sizes_;
};

} // namespace foldsort::detail
