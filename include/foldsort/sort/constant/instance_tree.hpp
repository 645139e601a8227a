// The stable merge sort as a hylomorphism whose tree is made of template instances.
//
// The compiler gives each instance of a variable template a budget of its own. So `run` unfolds
// the rows into halves until one evaluation can sort them, and folds the halves back with a merge
// that is itself cut into pieces.
#pragma once

#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/stable_order.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::detail::constant {

// Up to N row numbers.
template <std::size_t N>
struct row_numbers {
  std::uint32_t at[N == 0 ? 1 : N];
  std::size_t size;
};

template <std::size_t N, std::size_t M>
constexpr void append(row_numbers<N>& whole, const row_numbers<M>& part) {
  for (std::size_t i = 0; i != part.size; ++i) whole.at[whole.size++] = part.at[i];
}

// Piece<First, Count>::value for consecutive stretches of Size rows, end to end.
template <template <std::size_t, std::size_t> class Piece, std::size_t Size, std::size_t Step,
          std::size_t... Nth>
constexpr auto join(std::index_sequence<Nth...>) {
  row_numbers<Size> whole{};
  // Not a fold expression, which Clang nests only 256 deep.
  [[maybe_unused]] const bool in_turn[]{
      (constant::append(
           whole, Piece<Nth * Step, (Size - Nth * Step < Step ? Size - Nth * Step : Step)>::value),
       true)...,
      true};
  return whole;
}

template <template <std::size_t, std::size_t> class Piece, std::size_t Size, std::size_t Step>
constexpr auto in_pieces() {
  return constant::join<Piece, Size, Step>(std::make_index_sequence<(Size + Step - 1) / Step>{});
}

template <class Job, std::size_t Count>
constexpr row_numbers<Count> sort_leaf(std::size_t first) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  permutation<Count> order(Count);
  constant::stable_order<Count>(order, Count, Job::rows + first, comp, proj);
  row_numbers<Count> leaf{.at = {}, .size = Count};
  for (std::size_t i = 0; i != Count; ++i)
    leaf.at[i] = static_cast<std::uint32_t>(first + order.at[i]);
  return leaf;
}

// `Count` rows of the merge of two runs, after skipping the first `skip` by bisection.
template <class Job, std::size_t Count, std::size_t L, std::size_t R>
constexpr row_numbers<Count> merge_piece(const row_numbers<L>& left, const row_numbers<R>& right,
                                         std::size_t skip) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  auto&& before = detail::row_order(comp, proj);
  const auto* const rows = Job::rows;

  std::size_t l = skip < R ? 0 : skip - R;
  for (std::size_t most = skip < L ? skip : L; l != most;) {
    const std::size_t middle = l + (most - l) / 2;
    before(rows[right.at[skip - middle - 1]], rows[left.at[middle]]) ? most = middle
                                                                     : l = middle + 1;
  }

  row_numbers<Count> piece{.at = {}, .size = Count};
  for (std::size_t r = skip - l, out = 0; out != Count; ++out)
    piece.at[out] = l == L || (r != R && before(rows[right.at[r]], rows[left.at[l]]))
                        ? right.at[r++]
                        : left.at[l++];
  return piece;
}

// The numbers of rows First to First + Count, in stable order.
template <class Job, std::size_t First, std::size_t Count, bool IsLeaf = (Count <= Job::load.leaf)>
struct run {
  static constexpr auto value = constant::sort_leaf<Job, Count>(First);
};

template <class Job, std::size_t First, std::size_t Count>
struct run<Job, First, Count, false> {
  using left = run<Job, First, Count / 2>;
  using right = run<Job, First + Count / 2, Count - Count / 2>;

  template <std::size_t Skip, std::size_t Length>
  struct piece {
    static constexpr auto value =
        constant::merge_piece<Job, Length>(left::value, right::value, Skip);
  };

  static constexpr auto value = constant::in_pieces<piece, Count, Job::load.piece>();
};

template <class Job>
using all_rows = run<Job, 0, Job::size>;

// Those of `Count` sorted rows, from `first` on, that do not repeat the row before them.
template <class Job, std::size_t Count, class Order>
constexpr row_numbers<Count> drop_repeats(const Order& order, std::size_t first) {
  auto comp = Job::comp;
  auto proj = Job::proj;
  auto&& before = detail::row_order(comp, proj);
  row_numbers<Count> kept{};
  for (std::size_t i = first; i != first + Count; ++i)
    if (i == 0 || before(Job::rows[order.at[i - 1]], Job::rows[order.at[i]]))
      kept.at[kept.size++] = order.at[i];
  return kept;
}

// The first of each set of equal rows, in order.
template <class Job>
struct distinct_rows {
  template <std::size_t First, std::size_t Length>
  struct piece {
    static constexpr auto value = constant::drop_repeats<Job, Length>(all_rows<Job>::value, First);
  };

  static constexpr auto value = constant::in_pieces<piece, Job::size, Job::load.piece>();
};

} // namespace foldsort::detail::constant
