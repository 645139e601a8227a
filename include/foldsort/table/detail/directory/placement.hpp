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

// Without buckets: tries seeds until one gives every key a slot of its own.
template <std::size_t N>
constexpr directory<N> search_seeds(const array_of<entry, N>& entries) {
  constexpr int most_tries = 128; // All of them fail for one set of keys in millions.
  constexpr unsigned slot_bits = directory<N>::slot_bits;
  std::uint64_t seed = first_seed;
  for (int tries = 0; tries != most_tries; ++tries, seed = seed * first_seed + 2) {
    std::uint64_t taken = 0;
    std::size_t place = 0, slot = 0;
    std::size_t slot_of[N];
    FOLDSORT_DETAIL_LOOP(
        place != N && (slot = FOLDSORT_DETAIL_SLOT(
                           FOLDSORT_DETAIL_SCRAMBLE(entries.at[place].word, seed), 1, 0, slot_bits),
                       (taken >> slot & 1U) == 0 || entries.at[place].is_repeat),
        taken |= std::uint64_t{1} << slot, slot_of[place++] = slot);
    if (place != N) continue;
    directory<N> found{.seed = seed, .is_complete = true};
    // Backwards, so that a slot ends with the first row of its key.
    FOLDSORT_DETAIL_LOOP(place != 0, --place,
                         found.places.at[slot_of[place]] = static_cast<std::uint8_t>(place));
    return found;
  }
  return {};
}

// With buckets: gives each a multiplier. The fullest go first, while most slots are free, so the
// buckets are visited once for each size: four keys or more, then three, two and one.
template <std::size_t N>
class placement {
  static constexpr unsigned bucket_bits = directory<N>::bucket_bits;
  static constexpr unsigned slot_bits = directory<N>::slot_bits;
  static constexpr std::size_t buckets = std::size_t{1} << bucket_bits;
  static constexpr std::size_t slot_count = std::size_t{1} << slot_bits;
  static constexpr std::uint8_t fullest = 4;
  using place_type = counter_for<N - 1>;

public:
  static constexpr std::size_t visits = fullest * buckets;

  // Links the keys of each bucket into a list.
  constexpr explicit placement(const array_of<entry, N>& entries) {
    FOLDSORT_DETAIL_FOR(i, buckets, result.multipliers.at[i] = 1, heads_.at[i] = N);
    std::size_t bucket = 0;
    FOLDSORT_DETAIL_FOR(i, N,
                        hashes_.at[i] = FOLDSORT_DETAIL_SCRAMBLE(entries.at[i].word, first_seed),
                        bucket = FOLDSORT_DETAIL_BUCKET(hashes_.at[i], bucket_bits),
                        next_.at[i] = heads_.at[bucket],
                        void(!entries.at[i].is_repeat &&
                             (heads_.at[bucket] = static_cast<counter_for<N>>(i),
                              sizes_.at[bucket] != fullest && ++sizes_.at[bucket] != 0)));
  }

  // Makes some of the visits. The bound on tries keeps colliding keys within the budget.
  constexpr void visit(std::size_t first, std::size_t last) {
    std::size_t tries_left = 3 * (last - first) + 512;
    FOLDSORT_DETAIL_LOOP(first != last,
                         sizes_.at[first % buckets] == fullest - first / buckets
                             ? settle(first % buckets, tries_left)
                             : void(),
                         ++first);
  }

  directory<N> result{
      .seed = first_seed, .is_complete = true, .places = detail::zeros<place_type, slot_count>()};

private:
  // A key claims a slot in the name of its bucket and multiplier. The claim lapses when the bucket
  // moves on to the next multiplier, so a failed try needs no undoing. After 255 comes zero: none.
  constexpr void settle(std::size_t bucket, std::size_t& tries_left, std::size_t place = 0,
                        std::size_t slot = 0, std::uint32_t claim = 0) {
    std::uint8_t& multiplier = result.multipliers.at[bucket];
    place = heads_.at[bucket];
    FOLDSORT_DETAIL_LOOP(
        place != N && multiplier != 0 && tries_left != 0, --tries_left,
        slot = FOLDSORT_DETAIL_SLOT(hashes_.at[place], multiplier, bucket_bits, slot_bits),
        claim = claims_.at[slot],
        claim != 0 && result.multipliers.at[claim / 256] == claim % 256
            ? (++multiplier, place = heads_.at[bucket])
            : (claims_.at[slot] = static_cast<std::uint32_t>(bucket * 256 + multiplier),
               result.places.at[slot] = static_cast<place_type>(place), place = next_.at[place]));
    if (place != N) multiplier = 0, result.is_complete = false;
  }

  array_of<std::uint64_t, N> hashes_{};
  array_of<counter_for<N>, N> next_{}; // N ends a list.
  array_of<counter_for<N>, buckets> heads_{};
  array_of<std::uint8_t, buckets> sizes_ = detail::zeros<std::uint8_t, buckets>();
  array_of<std::uint32_t, slot_count> claims_ = detail::zeros<std::uint32_t, slot_count>();
};

} // namespace foldsort::detail
