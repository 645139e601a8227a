// A *guide* tells where among many intervals to bisect, if their bounds are numbers. The range of
// the first bounds is cut into *buckets* of equal width, about one for each interval, and the guide
// holds the place at which each bucket begins.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/sort/staged/pieces.hpp>
#include <foldsort/table/detail/bounds.hpp>
#include <foldsort/table/detail/directory/directory.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// Fewer intervals are bisected as quickly, and more buckets would take too long to compile.
inline constexpr std::size_t fewest_with_a_guide = threshold(32);
inline constexpr std::size_t most_buckets = threshold(16'384, 8);

// Whether there is a guide, and a probe in this Form shows the number that it seeks. On a small
// core flash matters more than time.
template <class Form, class Intervals, class Bound = typename Intervals::first_bound>
concept is_guided =
    !FOLDSORT_DETAIL_SMALL_CORE && Intervals::size >= fewest_with_a_guide &&
    ordered_as_number<less_fn, Bound> &&
    one_of<Form, typename usual<less_fn, Bound, seeker::map>::form, as_given<Bound>>;

template <class Intervals>
struct guide {
  using ranks = typename Intervals::ranks_of_first;
  static constexpr std::size_t size = Intervals::size;

  // An enum is read as its integer, since a probe may be none of its values.
  template <class Number>
  static constexpr std::uint64_t rank(Number number) {
    using Bound = typename Intervals::first_bound;
    if constexpr (std::is_enum_v<Bound>) {
      return detail::rank_of(static_cast<std::underlying_type_t<Bound>>(number));
    } else {
      return detail::rank_of(static_cast<Bound>(number));
    }
  }

  static constexpr std::uint64_t lowest = ranks::value.at[0];
  static constexpr std::uint64_t span = ranks::value.at[size - 1] - lowest;
  static constexpr unsigned shift = [] {
    unsigned bits = 0;
    while (span >> bits >= (size < most_buckets / 2 ? 2 * size : most_buckets)) ++bits;
    return bits;
  }();
  static constexpr auto buckets = static_cast<std::size_t>(span >> shift) + 1;

  // A number beyond either end falls in the bucket at that end.
  static constexpr std::size_t bucket_of(std::uint64_t ranked) {
    const std::uint64_t above = ranked < lowest ? 0 : ranked - lowest;
    return static_cast<std::size_t>((above < span ? above : span) >> shift);
  }

  // Makes pieces of `starts`. Most buckets are short, so it tries a few steps before it bisects.
  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    array_of<counter_for<size>, Count> places{};
    for (std::size_t i = 0, place = 0; i != Count; ++i) {
      const auto is_before = [bucket = first + i](std::size_t at) {
        return at != size && (ranks::value.at[at] - lowest) >> shift < bucket;
      };
      const std::size_t too_far = place + 4;
      while (place != too_far && is_before(place)) ++place;
      if (place == too_far) place = detail::count_before(size, is_before);
      places.at[i] = static_cast<counter_for<size>>(place);
    }
    return places;
  }
  struct starts {
    static constexpr auto value = staged::tabulate<guide, buckets + 1, portion(64)>();
    // How many intervals the fullest bucket has.
    static constexpr std::size_t longest = [] {
      std::size_t most = 0;
      for (std::size_t bucket = 0; bucket != buckets; ++bucket) {
        const std::size_t length = std::size_t{value.at[bucket + 1]} - value.at[bucket];
        most = length > most ? length : most;
      }
      return most;
    }();
  };

  // What `count_before` would say of all the places, given the number that it is to seek.
  template <class Number, class Predicate>
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t count_before(Number sought,
                                                                   Predicate is_before) {
    const std::size_t bucket = bucket_of(rank(sought));
    const std::size_t start = starts::value.at[bucket];
    const std::size_t length = starts::value.at[bucket + 1] - start;
    if (length > 3) {
      // Always as many as the fullest bucket has, so that the number of steps can be predicted.
      const std::size_t from = start < size - starts::longest ? start : size - starts::longest;
      return from + detail::count_before(starts::longest,
                                         [&](std::size_t i) { return is_before(from + i); });
    }
    // Always three questions, so there is no loop to mispredict, and none waits for another.
    const std::size_t from = start < size - 3 ? start : size - 3;
    return from + std::size_t{is_before(from)} + std::size_t{is_before(from + 1)} +
           std::size_t{is_before(from + 2)};
  }
};

} // namespace foldsort::detail
