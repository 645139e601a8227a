// The bounds of a constant table of intervals, in sorted order, for the compiler to compare.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// `value.at[place]` is the rank of the number that Proj takes from the row at that place. To
// compare two ranks takes no call, and each call takes about a kilobyte of GCC's memory.
template <class Job, auto Proj>
struct ranked_bounds {
  using Bound = key_t<decltype(Proj), typename Job::row>;
  using rank = bits_t<Bound>;

  template <std::size_t Count>
  static constexpr array_of<rank, Count> make(std::size_t first) {
    const auto* const numbers = staged::all_rows<Job>::value.at + first;
    array_of<rank, Count> ranks{};
    if constexpr (std::is_integral_v<Bound> && member_of<decltype(Proj), typename Job::row>) {
      FOLDSORT_DETAIL_FOR(i, Count,
                          ranks.at[i] = static_cast<rank>(
                              static_cast<rank>(Job::rows[numbers[i]].*Proj) + bias<Bound>));
    } else {
      FOLDSORT_DETAIL_FOR(
          i, Count, ranks.at[i] = detail::rank_of(detail::invoke(Proj, Job::rows[numbers[i]])));
    }
    return ranks;
  }
  static constexpr auto value = staged::tabulate<ranked_bounds, Job::size, Job::load.piece>();
};

// The same for any bounds: `value.at[place]` stands for the bound, and its `<` is `less`.
template <class Job, auto Proj>
struct plain_bounds {
  struct bound {
    [[nodiscard]] constexpr decltype(auto) get() const {
      return detail::invoke(Proj, Job::rows[staged::all_rows<Job>::value.at[place]]);
    }
    constexpr bool operator<(const auto& other) const { return less(get(), other.get()); }
    std::size_t place;
  };
  struct all {
    struct {
      constexpr bound operator[](std::size_t place) const { return {place}; }
    } at;
  };
  static constexpr all value{};
};

// The intervals of a job, by their places in its order. First and Last project the bounds.
template <class Job, auto First, auto Last>
struct sorted_intervals {
  using job = Job;
  using first_bound = key_t<decltype(First), typename Job::row>;
  using ranks_of_first = ranked_bounds<Job, First>;

  static constexpr bool has_ranks =
      ordered_as_number<less_fn, first_bound> &&
      std::is_same_v<first_bound, key_t<decltype(Last), typename Job::row>>;
  using firsts = std::conditional_t<has_ranks, ranks_of_first, plain_bounds<Job, First>>;
  using lasts = std::conditional_t<has_ranks, ranked_bounds<Job, Last>, plain_bounds<Job, Last>>;

  static constexpr std::size_t size = Job::size;
  // How many one evaluation takes. Each costs a few comparisons.
  static constexpr std::size_t step = Job::load.piece / 4;

  static constexpr std::size_t row(std::size_t place) {
    return staged::all_rows<Job>::value.at[place];
  }
};

} // namespace foldsort::detail
