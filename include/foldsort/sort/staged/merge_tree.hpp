// A stable merge sort whose tree is made of template instances, so that each has its own budget.
//
// `run` cuts the rows into halves until one evaluation can sort them, and merges the halves in
// pieces. Any cut will do, because insertion sort is a list homomorphism (section 2 of the paper).
#pragma once

#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>

namespace foldsort::detail::staged {

template <class Job, std::size_t Count>
constexpr row_numbers<Count> sort_leaf(std::size_t first) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  constant::permutation<Count> perm(Count);
  constant::stable_permutation(perm, Job::rows + first, comp, proj);
  row_numbers<Count> leaf{};
  FOLDSORT_DETAIL_FOR(i, Count, leaf.at[i] = static_cast<row_number>(first + perm.at[i]));
  return leaf;
}

// How many of the first `count` rows of a merge come from the left run, by bisection.
template <class Left, class Right, class Rows, class Before>
constexpr std::size_t taken_from_left(const Left& left, const Right& right, std::size_t count,
                                      Rows rows, Before& before) {
  std::size_t least = count < Right::size ? 0 : count - Right::size;
  for (std::size_t most = count < Left::size ? count : Left::size; least != most;) {
    const std::size_t middle = least + (most - least) / 2;
    if (before(rows[right.at[count - middle - 1]], rows[left.at[middle]])) {
      most = middle;
    } else {
      least = middle + 1;
    }
  }
  return least;
}

// Rows `skip` to `skip + Count` of the merge of two runs. With both ends known, a piece that lies
// in one run takes no comparisons, so order that is already there costs none at any level.
template <class Job, std::size_t Count, class Left, class Right>
constexpr row_numbers<Count> merge_piece(const Left& left, const Right& right, std::size_t skip) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  const auto rows = Job::rows;
  auto&& before = detail::row_order(rows, comp, proj);
  std::size_t l = staged::taken_from_left(left, right, skip, rows, before), r = skip - l;
  const std::size_t l_end = staged::taken_from_left(left, right, skip + Count, rows, before),
                    r_end = skip + Count - l_end;

  row_numbers<Count> piece{};
  FOLDSORT_DETAIL_FOR(out, Count,
                      piece.at[out] =
                          l >= l_end || (r < r_end && before(rows[right.at[r]], rows[left.at[l]]))
                              ? right.at[r++]
                              : left.at[l++]);
  return piece;
}

// The numbers of rows First to First + Count, in stable order.
template <class Job, std::size_t First, std::size_t Count, bool IsLeaf = (Count <= Job::load.leaf)>
struct run {
  static constexpr auto value = staged::sort_leaf<Job, Count>(First);
};

template <class Left, class Right, class Job>
struct merger {
  template <std::size_t Count>
  static constexpr row_numbers<Count> make(std::size_t skip) {
    return staged::merge_piece<Job, Count>(Left::value, Right::value, skip);
  }
};

template <class Job, std::size_t First, std::size_t Count>
struct run<Job, First, Count, false> {
  using left = run<Job, First, Count / 2>;
  using right = run<Job, First + Count / 2, Count - Count / 2>;
  static constexpr auto value =
      staged::tabulate<merger<left, right, Job>, Count, Job::load.piece>();
};

} // namespace foldsort::detail::staged
