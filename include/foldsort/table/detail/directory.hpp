// Tells from the hash of a text which one row could have it.
//
// The places of the rows are sorted by the top bits of their hashes, and each has the next eight
// bits as its tag. There is no search for a seed, so building it cannot fail. Whatever it cannot
// settle is left to bisection, so a lookup is O(log n) even if all the keys collide.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/constant/pieces.hpp>
#include <foldsort/table/detail/text_hash.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// The smallest unsigned type that holds every number up to Most.
template <std::size_t Most>
using counter_for =
    std::conditional_t<(Most <= UINT8_MAX), std::uint8_t,
                       std::conditional_t<(Most <= UINT16_MAX), std::uint16_t, std::uint32_t>>;

// What a directory says of a key.
struct lead {
  enum { absent, candidate, unsettled } kind;
  std::size_t place = 0; // Of the candidate.
};

template <std::size_t N>
class directory {
  // One or two keys to a bucket, so that hardly any has more than the eight tags that we compare.
  static constexpr unsigned bucket_bits = N < 4 ? 1 : static_cast<unsigned>(std::bit_width(N)) - 1;
  static constexpr std::size_t buckets = std::size_t{1} << bucket_bits;
  static constexpr unsigned bucket_shift = 32 - bucket_bits, tag_shift = bucket_shift - 8;

public:
  // One that settles nothing.
  constexpr directory() = default;

  // From the hash of each row, in order. A row with the hash of the one before is left out: most
  // likely it repeats that key, and otherwise bisection will find it.
  constexpr explicit directory(const constant::array_of<std::uint32_t, N>& hashes)
      : is_built_(true) {
    counter_for<N> starts[buckets + 1];
    FOLDSORT_DETAIL_FOR(i, buckets + 1, starts[i] = 0);
    FOLDSORT_DETAIL_FOR(i, N, tags_[i] = 0, places_[i] = 0,
                        void((i == 0 || hashes.at[i] != hashes.at[i - 1]) &&
                             ++starts[hashes.at[i] >> bucket_shift] != 0));
    FOLDSORT_DETAIL_FOR(i, buckets,
                        starts[i + 1] = static_cast<counter_for<N>>(starts[i + 1] + starts[i]));
    std::size_t place = N, entry = 0;
    FOLDSORT_DETAIL_LOOP(place-- != 0,
                         void((place == 0 || hashes.at[place] != hashes.at[place - 1]) &&
                              (entry = --starts[hashes.at[place] >> bucket_shift],
                               tags_[entry] = static_cast<char>(hashes.at[place] >> tag_shift),
                               places_[entry] = static_cast<counter_for<N - 1>>(place), true)));
    FOLDSORT_DETAIL_FOR(i, buckets + 1, starts_[i] = starts[i]);
  }

  [[nodiscard]] constexpr bool is_built() const { return is_built_; }

  [[nodiscard]] FOLDSORT_DETAIL_NO_FRAME constexpr lead look_up(std::uint32_t hash) const {
    const std::size_t bucket = hash >> bucket_shift;
    const std::size_t start = starts_[bucket], count = starts_[bucket + 1] - start;
    const std::uint64_t unlike =
        eight_bytes(tags_ + start) ^ (hash >> tag_shift & 0xFFU) * each_byte;
    // The lowest bit that is set here is in the first byte that is zero.
    const std::uint64_t alike = (unlike - each_byte) & ~unlike & 0x80 * each_byte;
    const auto first = static_cast<std::size_t>(std::countr_zero(alike)) / 8;
    if (alike != 0 && first < count) return {lead::candidate, places_[start + first]};
    return {count > 8 ? lead::unsettled : lead::absent};
  }

private:
  counter_for<N> starts_[buckets + 1]{};
  counter_for<N - 1> places_[N]{};
  char tags_[N + 8]{};
  bool is_built_ = false;
};

struct no_directory {};

// One evaluation builds the directory, which bounds its size. On a small core flash matters more.
template <class Key, class Comp, std::size_t N>
concept has_directory =
    by_text<Comp, Key> && N != 0 && N <= constant::portion(100'000, 24) &&
    !FOLDSORT_DETAIL_SMALL_CORE;

template <class Key, class Comp, std::size_t N>
using directory_for = std::conditional_t<has_directory<Key, Comp, N>, directory<N>, no_directory>;

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
