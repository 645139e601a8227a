// The stable order of a constant table, in as many evaluations as it takes.
#pragma once

#include <foldsort/core/detail/disorder.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/refusal.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/counting_passes.hpp>
#include <foldsort/sort/constant/descent.hpp>
#include <foldsort/sort/constant/key_table.hpp>
#include <foldsort/sort/constant/merge_tree.hpp>
#include <foldsort/sort/constant/pieces.hpp>

#include <cstddef>
#include <cstdint>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

struct counter {
  template <std::size_t Count>
  static constexpr row_numbers<Count> make(std::size_t first) {
    row_numbers<Count> numbers{};
    FOLDSORT_DETAIL_FOR(i, Count, numbers.at[i] = static_cast<std::uint32_t>(first + i));
    return numbers;
  }
};

template <class Job>
constexpr auto order_of_keys() {
  if constexpr (Job::size <= unknown_price.leaf) {
    return constant::sort_leaf<Job, Job::size>(0);
  } else if constexpr (is_in_order<Job>) {
    return constant::tabulate<counter, Job::size, lap>();
  } else if constexpr (sorts_by_counting<Job>) {
    return constant::sort_by_counting<Job, cargo::row_numbers>();
  } else {
    return run<Job, 0, Job::size>::value;
  }
}

// The numbers of the rows, in stable order.
template <class Job>
struct all_rows {
  static constexpr auto value = constant::order_of_keys<keyed<Job>>();
};

// What is wrong with the comparator, as far as the rows in `order` show.
template <class Job, class Order>
constexpr finding disorder_in(const Order& order, strictness needed) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  detail::refuse_addresses(Job::size, Job::rows, comp, proj);
  return detail::find_disorder(order, Job::size, Job::rows, comp, proj, needed);
}

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
