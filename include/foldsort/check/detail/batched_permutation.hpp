// The stable order of any number of rows in a fixed amount of memory, for checks at run time.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/stable_permutation.hpp>
#include <foldsort/sort/constant/thresholds.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::detail {

inline constexpr std::size_t batch_size = threshold(128);

// `perm[i]` is the number of the i-th row in order, and i must never fall. Each batch takes one
// pass over the table, for the least rows that come after the batch before.
template <class Rows, class Before>
class batched_permutation {
public:
  constexpr batched_permutation(Rows rows, std::size_t size, Before& before)
      : rows_(std::move(rows)), size_(size), before_(before) {}

  constexpr std::size_t operator[](std::size_t i) {
    if (i == done_ + count_) next_batch();
    return batch_[i - done_];
  }

private:
  // By key, and then by number.
  [[nodiscard]] constexpr bool precedes(std::size_t a, std::size_t b) const {
    return a < b ? !before_(rows_[b], rows_[a]) : a != b && before_(rows_[a], rows_[b]);
  }

  // Sorts the candidates in `batch_`, and keeps the first `batch_size` of them.
  constexpr void keep_the_least() {
    const auto in_order = [this](std::size_t a, std::size_t b) { return precedes(a, b); };
    constant::permutation<2 * batch_size> perm(count_);
    constant::merge_sort(perm, batch_ + 0, in_order);
    std::size_t least[batch_size];
    count_ = count_ < batch_size ? count_ : batch_size;
    for (std::size_t i = 0; i != count_; ++i) least[i] = batch_[perm.at[i]];
    for (std::size_t i = 0; i != count_; ++i) batch_[i] = least[i];
  }

  constexpr void next_batch() {
    const std::size_t last = count_ == 0 ? 0 : batch_[count_ - 1];
    done_ += count_;
    count_ = 0;
    bool has_limit =
        false; // Whether a full batch is at hand, whose last row a candidate must beat.
    for (std::size_t row = 0; row != size_; ++row) {
      if ((has_limit && !precedes(row, batch_[batch_size - 1])) ||
          (done_ != 0 && !precedes(last, row)))
        continue;
      batch_[count_++] = row;
      if (count_ == 2 * batch_size) {
        keep_the_least();
        has_limit = true;
      }
    }
    keep_the_least();
    if (count_ == 0) batch_[count_++] = last; // Only an inconsistent comparator finds no row.
  }

  Rows rows_;
  std::size_t size_;
  Before& before_;
  std::size_t done_ = 0;  // How many rows the earlier batches held.
  std::size_t count_ = 0; // How many this one holds.
  std::size_t batch_[2 * batch_size];
};

template <class Numbers>
inline constexpr bool is_batched = false;
template <class Rows, class Before>
inline constexpr bool is_batched<batched_permutation<Rows, Before>> = true;

// What the first rows of a table show to be wrong with the comparator.
template <scrutiny Needed, class Rows, class Comp, class Proj>
constexpr finding judge_sample(Rows rows, std::size_t size, Comp& comp, Proj& proj) {
  constant::permutation<batch_size> perm(size < batch_size ? size : batch_size);
  constant::stable_permutation(perm, rows, comp, proj);
  return detail::judge<Needed>(perm, perm.size, rows, comp, proj);
}

} // namespace foldsort::detail
