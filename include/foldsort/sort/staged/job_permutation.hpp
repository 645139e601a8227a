// The stable order of a constant table, in as many evaluations as it takes.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/staged/counting_passes.hpp>
#include <foldsort/sort/staged/key_table.hpp>
#include <foldsort/sort/staged/merge_tree.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>

namespace foldsort::detail::staged {

template <class Job, bool Strictly>
struct descent_scanner {
  static constexpr finding scan(std::size_t first, std::size_t count) {
    auto comp = Job::comp;
    auto proj = Job::proj;
    return constant::first_descent<Strictly>(Job::rows, first, first + count, comp, proj);
  }
};

// Where a job's rows stop being in order.
template <class Job, bool Strictly = false>
using descent_in =
    first_fault<descent_scanner<keyed<Job>, Strictly>, 0, Job::size, keyed<Job>::load.piece>;

template <class Job>
inline constexpr bool is_in_order = descent_in<Job>::value.kind == fault::none;

// Makes pieces of the permutation 0, 1, 2, ...
struct counter {
  template <std::size_t Count>
  static constexpr row_numbers<Count> make(std::size_t first) {
    row_numbers<Count> numbers{};
    FOLDSORT_DETAIL_FOR(i, Count, numbers.at[i] = static_cast<row_number>(first + i));
    return numbers;
  }
};

template <class Job>
constexpr auto permutation_of() {
  if constexpr (Job::size <= unknown_price.leaf) {
    return staged::sort_leaf<Job, Job::size>(0);
  } else if constexpr (is_in_order<Job>) {
    return staged::tabulate<counter, Job::size, values_in_a_lap>();
  } else if constexpr (sorts_by_counting<Job>) {
    return staged::sort_by_counting<Job, cargo::row_numbers>();
  } else {
    return run<Job, 0, Job::size>::value;
  }
}

// The numbers of the rows, in stable order.
template <class Job>
struct all_rows {
  static constexpr auto value = staged::permutation_of<keyed<Job>>();
};

template <class Job, scrutiny Needed, class Permutation>
struct flaw_scanner {
  // A row may take a dozen comparisons.
  static constexpr std::size_t step = portion(160);

  static constexpr finding scan(std::size_t first, std::size_t count) {
    auto comp = Job::comp;
    auto proj = Job::proj;
    return detail::check_each_row<Needed>(Permutation::value, Job::size, Job::rows, comp, proj,
                                          first, first + count);
  }
};

// What `judge` does, in as many evaluations as it takes. Cut text has been refused already.
template <class Job, scrutiny Needed, class Permutation>
constexpr finding judge_job() {
  if constexpr (known_order<typename Job::comp_type, typename Job::key>) {
    return {};
  } else {
    using scanner = flaw_scanner<Job, Needed, Permutation>;
    auto comp = Job::comp;
    auto proj = Job::proj;
    const finding flaw =
        detail::spot_check<Needed>(Permutation::value, Job::size, Job::rows, comp, proj);
    return is_fault(flaw) ? flaw : first_fault<scanner, 0, Job::size, scanner::step>::value;
  }
}

// What is wrong with a job's comparator: by default, what would keep lookups from working.
template <class Job, class Permutation = all_rows<Job>, scrutiny Needed = scrutiny::grouped>
inline constexpr finding flaw_in = staged::judge_job<Job, Needed, Permutation>();

} // namespace foldsort::detail::staged
