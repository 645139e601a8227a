// Sorts a large table of integers in linear time: a counting radix sort, least significant digit
// first, whose passes are spread over evaluations.
//
// GCC spends time and memory on each access through a pointer, and keeps every distinct integer
// that it computes. So this code names its arrays instead of passing pointers, and computes nothing
// from a key except its digits.
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail::staged {

inline constexpr unsigned digit_bits = threshold(16, 8);
using digit = std::conditional_t<digit_bits == 8, std::uint8_t, std::uint16_t>;
inline constexpr std::size_t digit_values = threshold(65'536, 256);
template <class Key>
inline constexpr unsigned digits_in = (8 * sizeof(Key) - 1) / digit_bits + 1;
using digit_counts = array_of<std::uint32_t, digit_values>;

// What is sorted: the keys themselves, or the numbers of their rows.
enum class cargo { keys, row_numbers };

// Clang can make a pass over any table in one evaluation. GCC stops a loop after 262,144 turns, and
// keeps a copy of the output of each evaluation. So there a pass uses as few as its limits allow.
#ifdef __clang__
inline constexpr std::uint32_t rows_in_a_loop = threshold(1'048'576);
constexpr std::size_t rows_in_an_evaluation(cargo /*carried*/) { return rows_in_a_loop; }
#else
inline constexpr std::uint32_t rows_in_a_loop = threshold(262'143);
constexpr std::size_t rows_in_an_evaluation(cargo carried) {
  return threshold(carried == cargo::keys ? 524'288 : 350'000, 8);
}
#endif

// Counts how many keys have each value of each digit. It is the Work of an `in_laps`.
template <class Keys>
struct digit_counter {
  static constexpr std::size_t digits = digits_in<decltype(Keys::value.at[0])>;
  using result = array_of<digit_counts, digits>;
  static constexpr result start() { return detail::zeros<digit_counts, digits>(); }

  template <class Lap, std::size_t... Nth>
  static constexpr result count(std::uint32_t i, std::uint32_t end, std::index_sequence<Nth...>) {
    result counts = Lap::so_far();
    typename decltype(Keys::value)::value_type key{};
    FOLDSORT_DETAIL_LOOP(i != end, key = Keys::value.at[i++],
                         (++counts.at[Nth].at[static_cast<digit>(key >> digit_bits * Nth)], ...));
    return counts;
  }
  template <class Lap>
  static constexpr result run_lap(std::size_t first, std::size_t last) {
    return count<Lap>(static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last),
                      std::make_index_sequence<digits>{});
  }
};

template <class Keys, bool Falls, cargo Cargo, unsigned Digits>
struct sorted_by_digits;

// Sorts the cargo by digit number `Digits`, counting from one, given that it is sorted by those
// below. Each item goes to the next free place in the bucket of its digit.
template <class Keys, bool Falls, cargo Cargo, unsigned Digits>
struct counting_pass {
  using Key = typename decltype(Keys::value)::value_type;
  using Item = std::conditional_t<Cargo == cargo::keys, Key, row_number>;
  using earlier = sorted_by_digits<Keys, Falls, Cargo, Digits - 1>;
  static constexpr std::size_t size = Keys::value.size;
  static constexpr unsigned shift = digit_bits * (Digits - 1);
  static constexpr auto counts =
      in_laps<digit_counter<Keys>, size, rows_in_a_loop>::get().at[Digits - 1];

  struct result {
    digit_counts next_free;
    array_of<Item, size> out;
  };

  // Gives each bucket its first place. For the digit that holds the sign, the buckets of negative
  // keys are laid out first; for a descending sort, all are laid out backwards.
  static constexpr result start() {
    constexpr bool has_sign = std::is_signed_v<Key> && shift + digit_bits >= 8 * sizeof(Key);
    constexpr std::size_t flip = (has_sign ? digit_values / 2 : 0) ^ (Falls ? digit_values - 1 : 0);
    auto places = counts;
    std::uint32_t sum = 0;
    FOLDSORT_DETAIL_FOR(i, digit_values, places.at[i ^ flip] = sum, sum += counts.at[i ^ flip]);
    // The output is overwritten at random, which GCC does quickly only in an array that is full.
    if constexpr (Cargo == cargo::keys || Digits != 1) {
      return {places, earlier::value};
    } else {
      return {places, detail::zeros<Item, size>()};
    }
  }

  template <class Lap>
  static constexpr result run_lap(std::size_t first, std::size_t last) {
    result state = Lap::so_far();
    [[maybe_unused]] Item item{};
    for (auto i = static_cast<std::uint32_t>(first); i != last;) {
      const auto end =
          last - i > rows_in_a_loop ? i + rows_in_a_loop : static_cast<std::uint32_t>(last);
      if constexpr (Cargo == cargo::keys) {
        FOLDSORT_DETAIL_LOOP(i != end, item = earlier::value.at[i++],
                             state.out.at[state.next_free.at[static_cast<digit>(item >> shift)]++] =
                                 item);
      } else if constexpr (Digits == 1) {
        FOLDSORT_DETAIL_LOOP(
            i != end, state.out.at[state.next_free.at[static_cast<digit>(Keys::value.at[i])]++] = i,
            ++i);
      } else {
        FOLDSORT_DETAIL_LOOP(
            i != end, item = earlier::value.at[i++],
            state.out.at[state.next_free.at[static_cast<digit>(Keys::value.at[item] >> shift)]++] =
                item);
      }
    }
    return state;
  }

  static constexpr array_of<Item, size> sort() {
    // A digit that all the keys share needs no pass.
    if constexpr (Digits != 1 &&
                  counts.at[static_cast<digit>(Keys::value.at[0] >> shift)] == size) {
      return earlier::value;
    } else {
      return in_laps<counting_pass, size, rows_in_an_evaluation(Cargo)>::get().out;
    }
  }
};

// The cargo in order of its lowest `Digits` digits.
template <class Keys, bool Falls, cargo Cargo, unsigned Digits>
struct sorted_by_digits {
  static constexpr auto value = counting_pass<Keys, Falls, Cargo, Digits>::sort();
};
template <class Keys, bool Falls, cargo Cargo>
struct sorted_by_digits<Keys, Falls, Cargo, 0> : Keys {};

// The rows of a job as one array.
template <class Job>
struct integers_of {
  using integers = array_of<typename Job::row, Job::size>;
  static constexpr integers value = std::bit_cast<integers>(Job::table);
};

// A pass has 65,536 buckets to lay out, which a small budget or a 16-bit std::size_t cannot do.
template <class Job>
concept sorts_by_counting = sorts_bare_integers<Job> && (Job::size > Job::load.leaf) &&
                            !has_small_budget && sizeof(std::size_t) > 2;

template <sorts_by_counting Job, cargo Cargo>
constexpr auto sort_by_counting() {
  using Key = typename Job::row;
  return counting_pass<integers_of<Job>, falling<typename Job::comp_type, Key>, Cargo,
                       digits_in<Key>>::sort();
}

} // namespace foldsort::detail::staged
