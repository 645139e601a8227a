// What the `_v` forms of tables share: they are built in as many evaluations as it takes.
#pragma once

#include <foldsort/sort/staged/job_repeats.hpp>
#include <foldsort/sort/staged/pieces.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/directory/building.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// The integer key at a place in the order.
template <class Job, std::size_t Place>
struct integer_at {
  static constexpr auto value = detail::integer_of<typename Job::key>(
      detail::invoke(Job::proj, Job::rows[staged::all_rows<Job>::value.at[Place]]));
};

// Whether the keys of a constant table are consecutive integers, none of them repeated.
template <class Job>
constexpr bool counts_up() {
  using Comp = typename Job::comp_type;
  if constexpr (has_integer_keys<Comp, typename Job::key> && Job::size != 0) {
    constexpr auto span = detail::distance_from<falling<Comp, typename Job::key>>(
        integer_at<Job, 0>::value, integer_at<Job, Job::size - 1>::value);
    // The search for repeats is costly, so it is compiled only if it can change the answer.
    if constexpr (span == Job::size - 1) {
      return staged::repeat_in<Job>.kind == fault::none;
    } else {
      return false;
    }
  } else {
    return false;
  }
}

// The directory of a constant table, in as many evaluations as it takes.
template <class Job, bool MayKeepText>
struct directory_builder {
  using Key = typename Job::key;
  using Comp = typename Job::comp_type;
  using perm = staged::all_rows<Job>;
  static constexpr std::size_t size = Job::size;

  using Directory = directory_for<Comp, Key, size, MayKeepText>;

  struct prepared {
    static constexpr Directory value = [] {
      Directory blank{};
      detail::prepare_directory<size, Comp, Key>(blank, Job::rows, perm::value, Job::proj);
      return blank;
    }();
  };

  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    return detail::entries_of<Count, Comp, Key>(Job::rows, perm::value, Job::proj, first,
                                                prepared::value.lengths.has_over_8);
  }

  // What one evaluation hands on to the next.
  struct result {
    constexpr explicit result(const array_of<entry, size>& all)
        : entries(all), filled(prepared::value), search(filled, entries, first_seed) {}
    array_of<entry, size> entries;
    Directory filled;
    placement<size> search;
  };

  // The entries are made in small pieces, as each may call a costly projection three times.
  static constexpr result start() {
    return result(staged::tabulate<directory_builder, size, portion(1024)>());
  }
  template <class Lap>
  static constexpr result run_lap(std::size_t first, std::size_t last) {
    result state = Lap::so_far();
    state.search.visit(state.filled, state.entries, first, last);
    return state;
  }

  static constexpr auto build() {
    if constexpr (std::is_same_v<Directory, no_directory> || counts_up<Job>()) {
      return no_directory{};
    } else if constexpr (size <= portion(most_with_other_seeds, 10)) {
      return detail::build_directory<Directory, size, Comp, Key>(Job::rows, perm::value, Job::proj);
    } else if constexpr (size > portion(most_in_a_directory, 24)) {
      return Directory{}; // This compiler has too small a budget to fill it in.
    } else {
      return staged::in_laps<directory_builder, placement<size>::visits, portion(65'536)>::get()
          .filled;
    }
  }
};

template <class Job, bool MayKeepText = true>
struct directory_of {
  static constexpr auto value = directory_builder<Job, MayKeepText>::build();
  using type = std::remove_const_t<decltype(value)>;
};

} // namespace foldsort::detail
