// A perfect hash from the word of a key to the one row that could have it.
//
// The word is scrambled with a seed. Its top bits pick a bucket, whose own multiplier spreads its
// few keys over slots that no other key has, and the slot names the row. A small table is one
// bucket, and varies the seed instead. A bucket for which no multiplier was found is left to
// bisection, so a lookup is O(log n) even if all the keys collide.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/thresholds.hpp>
#include <foldsort/table/detail/directory/text_block.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// The smallest unsigned type that holds every number up to Most.
template <std::size_t Most>
using counter_for =
    std::conditional_t<(Most <= UINT8_MAX), std::uint8_t,
                       std::conditional_t<(Most <= UINT16_MAX), std::uint16_t, std::uint32_t>>;

// Up to here one seed in eight or so keeps all the keys apart, in a quarter of N * N slots.
inline constexpr std::size_t most_without_buckets = threshold(16, 6);

// Macros, since the search for multipliers cannot afford a call. The bits below the bucket's own go
// into it as well, or keys that rise in equal steps would crowd into a few buckets.
#define FOLDSORT_DETAIL_SCRAMBLE(word, seed) (((word) ^ (seed)) * (seed))
#define FOLDSORT_DETAIL_BUCKET(hash, bucket_bits)                                                  \
  static_cast<std::size_t>(((hash) ^ (hash) << (bucket_bits)) >> 1U >> (63 - (bucket_bits)))
#define FOLDSORT_DETAIL_SLOT(hash, multiplier, bucket_bits, slot_bits)                             \
  static_cast<std::size_t>(((hash) << (bucket_bits)) * (multiplier) >> (64 - (slot_bits)))

struct directory_settings {
  std::uint64_t seed = 0;
  text_lengths lengths;     // If the keys are text.
  bool is_complete = false; // Whether every key has its slot.
};

// The type depends only on N. The rest is data, which the optimiser folds for a constant table. A
// directory that is all zeros leaves every key to bisection.
template <std::size_t N>
struct directory : directory_settings {
  static constexpr std::size_t size = N;
  static constexpr bool has_buckets = N > most_without_buckets;
  static constexpr auto bucket_bits =
      static_cast<unsigned>(has_buckets ? std::bit_width(N / 2) : 0);
  static constexpr auto slot_bits =
      static_cast<unsigned>(std::bit_width(has_buckets ? N + (N - 1) / 4
                                           : N < 6     ? 7
                                                       : N * N / 4 - 1));

  [[nodiscard]] constexpr std::size_t place_in(std::size_t slot) const { return places.at[slot]; }

  array_of<std::uint8_t, std::size_t{1} << bucket_bits> multipliers{}; // Zero if none was found.
  array_of<counter_for<N - 1>, std::size_t{1} << slot_bits> places{};
};

struct no_directory {};

// Refers to a directory of any size. It copies only what the size decides, since another set may be
// assigned to the one that it refers to.
struct directory_view {
  directory_view() = default;
  constexpr explicit directory_view(no_directory /*none*/) {}
  template <std::size_t N>
  constexpr explicit directory_view(const directory<N>& whole)
      : own_settings(&whole), multipliers{whole.multipliers.at}, places(whole.places.at),
        bucket_bits(whole.bucket_bits), slot_bits(whole.slot_bits),
        place_size(sizeof whole.places.at[0]) {}

  // As a directory converts to its base.
  constexpr operator const directory_settings&() const { return *own_settings; }
  [[nodiscard]] constexpr std::size_t place_in(std::size_t slot) const {
    return place_size == 1   ? places.narrow[slot]
           : place_size == 2 ? places.middling[slot]
                             : static_cast<std::size_t>(places.wide[slot]);
  }

  static constexpr std::uint8_t nothing[2]{};
  static constexpr directory_settings no_settings{};

  const directory_settings* own_settings = &no_settings;
  struct {
    const std::uint8_t* at = nothing;
  } multipliers;
  union any_places {
    constexpr explicit any_places(const std::uint8_t* first) : narrow(first) {}
    constexpr explicit any_places(const std::uint16_t* first) : middling(first) {}
    constexpr explicit any_places(const std::uint32_t* first) : wide(first) {}
    const std::uint8_t* narrow;
    const std::uint16_t* middling;
    const std::uint32_t* wide;
  } places{nothing};
  std::uint8_t bucket_bits = 0;
  std::uint8_t slot_bits = 1;
  std::uint8_t place_size = 1;
};

// What a directory says of a word: if it is settled, no other row can have the key.
struct lead {
  std::size_t place;
  bool is_settled;
};

template <class Directory>
FOLDSORT_DETAIL_INLINE constexpr lead look_up(const Directory& in, std::uint64_t word) {
  const directory_settings& settings = in;
  const std::uint64_t hash = FOLDSORT_DETAIL_SCRAMBLE(word, settings.seed);
  const unsigned bucket_bits = in.bucket_bits;
  if (bucket_bits == 0)
    return {in.place_in(FOLDSORT_DETAIL_SLOT(hash, 1, 0, in.slot_bits)), settings.is_complete};
  const std::uint8_t multiplier = in.multipliers.at[FOLDSORT_DETAIL_BUCKET(hash, bucket_bits)];
  return {in.place_in(FOLDSORT_DETAIL_SLOT(hash, multiplier, bucket_bits, in.slot_bits)),
          settings.is_complete || multiplier != 0};
}

} // namespace foldsort::detail
