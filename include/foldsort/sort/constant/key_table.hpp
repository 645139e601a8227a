// A job's keys as a table of their own, so that each is computed once, and in the quickest form.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/sort/constant/columns.hpp>
#include <foldsort/sort/constant/pieces.hpp>
#include <foldsort/sort/constant/rank_column.hpp>
#include <foldsort/sort/constant/sort_job.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>
#include <type_traits>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

// What `Proj` makes of each row, as a `Kept`.
template <class Job, auto Proj, class Kept>
struct key_table {
  template <std::size_t Count>
  static constexpr array_of<Kept, Count> make(std::size_t first) {
    auto proj = Proj;
    array_of<Kept, Count> keys{};
    constant::project_each(keys, Count, Job::rows + first, proj);
    return keys;
  }
};

// The job of sorting those by `Reader`.
template <class Job, auto Proj, class Kept, auto Reader = identity{}>
struct job_on_keys {
  static constexpr std::size_t step =
      free_parts<typename Job::proj_type> != 0 ? Job::load.piece : unknown_price.piece;
  static constexpr auto table = constant::tabulate<key_table<Job, Proj, Kept>, Job::size, step>();

  using comp_type = direction<falling<typename Job::comp_type, typename Job::key>>;
  using proj_type = std::remove_const_t<decltype(Reader)>;
  using row = Kept;
  using key = key_t<proj_type, row>;

  static constexpr comp_type comp{};
  static constexpr proj_type proj = Reader;
  static constexpr const Kept* rows = &table.at[0];
  static constexpr std::size_t size = Job::size;
  static constexpr workload load = constant::workload_for<comp_type>(rows, size, Reader);
};

// Whether another table of keys would be no better.
template <class Job>
concept sorts_bare_integers =
    is_identity<typename Job::proj_type> && std::is_integral_v<typename Job::row> &&
    sizeof(Job::table) == Job::size * sizeof(typename Job::row);

template <class Job>
consteval auto choose_keys() {
  using Proj = typename Job::proj_type;
  using Key = typename Job::key;
  using Rows = std::remove_const_t<decltype(Job::rows)>;
  using Comp = typename Job::comp_type;
  if constexpr (Job::size <= Job::load.leaf || !natural<Comp, Key> || !std::is_pointer_v<Rows> ||
                sorts_bare_integers<Job>) {
    return std::type_identity<Job>{};
  } else if constexpr (rankable<Key> && std::is_integral_v<Key>) {
    return std::type_identity<job_on_keys<Job, Job::proj, Key>>{};
  } else if constexpr (rank_bits<Key> <= 64) {
    using Rank = rank_t<Key>;
    return std::type_identity<job_on_keys<Job, rank_after<Rank, Proj>{Job::proj}, Rank>>{};
  } else if constexpr (unpackable<Comp, Proj, Rows> && is_plain_key<Key>) {
    return constant::choose_keys<
        job_on_keys<Job, Job::proj, typename unpacked<Key>::type, unpacked<Key>::reader()>>();
  } else if constexpr (free_parts<Proj> == 0 && by_text<Comp, Key> &&
                       cacheable<Proj, projected_t<Proj, Rows>>) {
    return std::type_identity<job_on_keys<Job, Job::proj, Key>>{};
  } else {
    return std::type_identity<Job>{};
  }
}

// A job whose rows are in the same order as Job's, and are no dearer to compare.
template <class Job>
using keyed = typename decltype(constant::choose_keys<Job>())::type;

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
