// A job's keys as a table of their own, so that each is computed once, and in the quickest form.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/sort/constant/columns.hpp>
#include <foldsort/sort/constant/rank_column.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>
#include <foldsort/sort/staged/job.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail::staged {

// Makes pieces of the array of keys. `Element` is the key's own type, or that of its unpacked
// members.
template <class Job, auto Proj, class Element>
struct key_table {
  template <std::size_t Count>
  static constexpr array_of<Element, Count> make(std::size_t first) {
    auto proj = Proj;
    array_of<Element, Count> keys{};
    if constexpr (std::is_same_v<Element, key_t<decltype(proj), typename Job::row>>) {
      constant::project_each(keys, Count, Job::rows + first, proj);
    } else {
      constant::unpack_each(keys, Count, Job::rows + first, proj);
    }
    return keys;
  }
};

// The job of sorting such a table of keys by `Reader`.
template <class Job, auto Proj, class Element, auto Reader = identity{}>
struct job_on_keys {
  using comp_type = direction<falling<typename Job::comp_type, typename Job::key>>;
  using proj_type = std::remove_const_t<decltype(Reader)>;
  using row = Element;
  using key = key_t<proj_type, row>;

  static constexpr auto table =
      staged::tabulate<key_table<Job, Proj, Element>, Job::size, Job::load.piece>();
  static constexpr bool is_array = true;
  static constexpr comp_type comp{};
  static constexpr proj_type proj = Reader;
  static constexpr const Element* rows = &table.at[0];
  static constexpr std::size_t size = Job::size;
  static constexpr workload load =
      staged::workload_for(rows, size, Reader, plan_for<comp_type, key, proj_type>{});
};

// The job of sorting the same rows by the sort keys of their keys.
template <class Job>
struct job_on_sort_keys : Job {
  using proj_type = sort_key_after<typename Job::proj_type, typename Job::key>;
  using key = sort_key_t<typename Job::key>;

  static constexpr proj_type proj{Job::proj};
  static constexpr workload load = unknown_price;
};

// What a job's table of keys holds.
enum class kept {
  nothing,   // There is no such table: it would be no quicker than the rows.
  keys,      // Integers, texts behind a call of the projection, or keys that have a sort key.
  sort_keys, // None yet: switch to the sort keys, and decide again.
  members,   // The members of a tuple, which may then be packed into a rank.
  ranks,     // Any other numbers, of up to 64 bits in all.
};

template <class Job>
consteval kept what_to_keep() {
  using Comp = typename Job::comp_type;
  using Proj = typename Job::proj_type;
  using Key = typename Job::key;
  // No table is made for rows that fit one evaluation or have no address, for an order that the
  // keys' job could not express, or for rows that are plain integers already.
  if constexpr (Job::size <= Job::load.leaf || !std::is_pointer_v<decltype(Job::rows)> ||
                !known_order<Comp, Key> || folds_case<Comp> || sorts_bare_integers<Job>) {
    return kept::nothing;
  } else {
    using constant::method;
    const method way = constant::method_for<Comp, Proj, const typename Job::row>();
    const bool fits_a_rank = plan_for<Comp, Key>::bits <= 64;
    const bool is_costly_text = way == method::text && !std::is_array_v<Key> && !free_reader<Proj>;
    const bool has_own_sort_key = ordered_by_sort_key<Comp, Key>;
    if (way == method::unpack) return kept::members;
    if (fits_a_rank) return std::is_integral_v<Key> ? kept::keys : kept::ranks;
    if (way == method::sort_key) return kept::sort_keys;
    return is_costly_text || (has_own_sort_key && way == method::keys_first) ? kept::keys
                                                                             : kept::nothing;
  }
}

template <class Job, kept = staged::what_to_keep<Job>()>
struct keyed_job : std::type_identity<Job> {};

// The job to sort in place of Job. It has the same permutation, and its rows are the cheapest form
// of Job's keys. Each specialisation below takes one step towards that form.
template <class Job>
using keyed = typename keyed_job<Job>::type;

template <class Job>
struct keyed_job<Job, kept::keys> {
  using type = keyed<job_on_keys<Job, Job::proj, typename Job::key>>;
};

template <class Job>
struct keyed_job<Job, kept::sort_keys> {
  using type = keyed<job_on_sort_keys<Job>>;
};

template <class Job>
struct keyed_job<Job, kept::members> {
  using members = constant::unpacked<typename Job::key>;
  using type = keyed<job_on_keys<Job, Job::proj, typename members::type, members::reader()>>;
};

template <class Job>
struct keyed_job<Job, kept::ranks> {
  using rank_of_row = constant::rank_after<typename Job::proj_type, typename Job::key>;
  using type = job_on_keys<Job, rank_of_row{Job::proj}, typename rank_of_row::rank>;
};

} // namespace foldsort::detail::staged
