// The shortcut for integers, enums and floats in their natural order: no comparisons at all.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::constant {

// std::bit_width, which nvcc would drop from device code. `length` is a local variable.
constexpr unsigned bit_length(std::uint64_t bits, unsigned length = 0) {
  FOLDSORT_DETAIL_LOOP(bits != 0, bits >>= 1U, ++length);
  return length;
}

// How many bits one pass sorts by. An empty bucket costs about as much as a row, so a digit is kept
// narrow enough that there are about as many buckets as rows at most, and never over 8,192.
constexpr unsigned widest_digit(std::size_t size) {
  return size < 16 ? 3 : size >= 1U << 14U ? 13 : constant::bit_length(size) - 1;
}

// The list that starts at `row` is in order of this column alone. Each row goes back into the group
// of ties that it came from, so that earlier columns still decide first.
template <std::size_t Capacity, class Links>
constexpr void deal_to_ties(permutation<Capacity>& perm, const Links& next, std::size_t row) {
  const std::size_t size = perm.size;
  scratch<std::size_t, Capacity> start_of_row(size), next_free(size);
  std::size_t start = 0;
  // Both arrays are first filled in order, so that GCC can write them at random.
  FOLDSORT_DETAIL_FOR(i, size, start_of_row.at[i] = next_free.at[i] = i);
  FOLDSORT_DETAIL_FOR(i, size, start = perm.is_tied.at[i] ? start : i,
                      start_of_row.at[perm.at[i]] = start);
  FOLDSORT_DETAIL_LOOP(row != size,
                       perm.at[next_free.at[start_of_row.at[row]]++] =
                           static_cast<position<Capacity>>(row),
                       row = next.at[row]);
}

// Stably refines `perm` by the keys, least significant digit first. The rows are a list threaded
// through `next`, and so is each bucket, which saves the pass that would count them. It is one
// function because GCC reads a local array much faster than one that it is given.
template <marking Marks, bool Descending, std::size_t Capacity, class Key>
constexpr void radix_sort(permutation<Capacity>& perm, const Key* keys) {
  constexpr std::uint64_t flip = Descending ? ~std::uint64_t{0} : 0;
  constexpr std::size_t most_buckets = std::size_t{1} << widest_digit(Capacity);
  const std::size_t size = perm.size;
  if (size == 0) return;
  scratch<std::uint64_t, Capacity> ranks(size);
  // After the rows comes the head of each bucket. A link to `size` ends the list of rows, whose
  // first is `row` between passes.
  scratch<std::size_t, Capacity == unbounded ? unbounded : Capacity + most_buckets> next(
      size + (std::size_t{1} << widest_digit(size)));

  std::uint64_t varying = 0; // The bits in which any two ranks differ; the others need no pass.
  std::size_t row = 0, bucket = 0;
  if constexpr (std::is_floating_point_v<Key>) {
    FOLDSORT_DETAIL_FOR(i, size, ranks.at[i] = detail::rank_of(keys[i]) ^ flip,
                        varying |= ranks.at[i] ^ ranks.at[0], next.at[i] = i + 1);
  } else { // An integer's `rank_of`, written out to save the call.
    FOLDSORT_DETAIL_FOR(i, size,
                        ranks.at[i] = (static_cast<std::uint64_t>(keys[i]) + bias<Key>)^flip,
                        varying |= ranks.at[i] ^ ranks.at[0], next.at[i] = i + 1);
  }

  if (varying != 0) {
    // Bits [low, high) are shared evenly among as few passes as will do.
    const auto low = constant::bit_length(varying ^ (varying - 1)) - 1;
    const auto high = constant::bit_length(varying);
    const unsigned passes = (high - low - 1) / widest_digit(size) + 1;
    const unsigned digit_bits = (high - low - 1) / passes + 1;
    const std::size_t mask = (std::size_t{1} << digit_bits) - 1;
    scratch<std::size_t, most_buckets> tails(mask + 1);
    FOLDSORT_DETAIL_FOR(i, mask + 1, next.at[size + i] = tails.at[i] = size + i);

    for (unsigned shift = low; shift < high; shift += digit_bits) {
      if ((varying >> shift & mask) == 0) continue;
      // Append each row of the list to the bucket of its digit.
      FOLDSORT_DETAIL_LOOP(
          row != size, bucket = static_cast<std::size_t>(ranks.at[row] >> shift & mask),
          next.at[tails.at[bucket]] = row, tails.at[bucket] = row, row = next.at[row]);
      // From the last bucket down, each is put in front of the list so far. An empty one's tail is
      // its head, so it changes nothing.
      bucket = mask + 1;
      FOLDSORT_DETAIL_LOOP(bucket-- != 0, next.at[tails.at[bucket]] = row,
                           tails.at[bucket] = size + bucket, row = next.at[size + bucket]);
    }
  }

  const bool is_fresh = perm.is_fresh;
  if (is_fresh) {
    FOLDSORT_DETAIL_FOR(i, size, perm.at[i] = static_cast<position<Capacity>>(row),
                        row = next.at[row]);
  } else {
    constant::deal_to_ties(perm, next, row);
  }
  if constexpr (Marks == marking::ties) {
    bool any = false;
    FOLDSORT_DETAIL_FOR(i, size,
                        any |= perm.is_tied.at[i] =
                            i != 0 && ranks.at[perm.at[i - 1]] == ranks.at[perm.at[i]] &&
                            (is_fresh || perm.is_tied.at[i]));
    perm.has_ties = any;
  }
}

} // namespace foldsort::detail::constant
