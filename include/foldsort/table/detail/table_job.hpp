// What the `_v` forms of tables share: they are built in as many evaluations as it takes.
#pragma once

#include <foldsort/sort/staged/job_repeats.hpp>
#include <foldsort/sort/staged/pieces.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/directory/building.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

template <const auto& Table, auto Comp>
consteval bool accepts_map_job() {
  if constexpr (!readable_table<decltype(Table)>) {
    return staged::accepts_job<Table, Comp, identity{}>();
  } else if constexpr (detail::is_map_row<row_t<decltype(Table)>>()) {
    if constexpr (detail::accepts_values<typename row_t<decltype(Table)>::second_type>())
      return staged::accepts_job<Table, Comp, &row_t<decltype(Table)>::first>();
  }
  return false;
}

template <const auto& Table, auto Comp>
using map_job = staged::job<Table, Comp, &row_t<decltype(Table)>::first>;

template <const auto& Table>
using map_report_in = typename map_report<void, std::remove_cvref_t<decltype(Table)>>::type;

// The key at a place in the order. Only as a member can older GCCs read it from a const table.
template <class Job, std::size_t Place>
struct key_at_place {
  static constexpr typename Job::key value =
      detail::invoke(Job::proj, Job::rows[staged::all_rows<Job>::value.at[Place]]);
};

// Whether the keys of a constant table are consecutive numbers, none of them repeated.
template <class Job>
constexpr bool counts_up() {
  if constexpr (by_integer<typename Job::comp_type, typename Job::key> && Job::size != 0) {
    if constexpr (detail::are_consecutive<typename Job::comp_type>(
                      key_at_place<Job, 0>::value, key_at_place<Job, Job::size - 1>::value,
                      Job::size))
      return staged::repeat_in<Job>.kind == fault::none;
  }
  return false;
}

// The directory of a constant table, in as many evaluations as it takes.
template <class Job>
struct directory_builder {
  using Key = typename Job::key;
  using Comp = typename Job::comp_type;
  using order = staged::all_rows<Job>;
  static constexpr std::size_t size = Job::size;

  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    return detail::entries_of<Count, Comp>(Job::rows, order::value, Job::proj, first, false);
  }

  using result = placement<size>;
  static constexpr result start() { // In small pieces, as an entry may take three dear projections.
    return result(staged::tabulate<directory_builder, size, portion(1024)>());
  }
  template <class Lap>
  static constexpr result go_on(std::size_t first, std::size_t last) {
    result search = Lap::so_far();
    search.visit(first, last);
    return search;
  }

  static constexpr auto build() {
    if constexpr (std::is_same_v<directory_for<Comp, Key, size>, no_directory> ||
                  counts_up<Job>()) {
      return no_directory{};
    } else if constexpr (size <= most_sampled) {
      return detail::build_directory<size, Comp, Key>(Job::rows, order::value, Job::proj);
    } else {
      return staged::in_laps<directory_builder, result::visits, portion(65'536)>::get().result;
    }
  }
};

template <class Job>
struct directory_of {
  static constexpr auto value = directory_builder<Job>::build();
  using type = std::remove_const_t<decltype(value)>;
};

} // namespace foldsort::detail
