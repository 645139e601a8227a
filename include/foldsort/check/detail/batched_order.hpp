// The stable order of any number of rows in a fixed amount of memory, for checks at run time.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/stable_order.hpp>
#include <foldsort/sort/constant/thresholds.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::detail {

inline constexpr std::size_t batch_size = threshold(128);

// `order[i]` is the number of the i-th row in order, and i must never fall. Each batch takes one
// pass over the table, for the least rows that come after the batch before.
template <class Rows, class Before>
class batched_order {
public:
  constexpr batched_order(Rows rows, std::size_t size, Before& before)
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

  constexpr void keep_the_least() {
    const auto in_order = [this](std::size_t a, std::size_t b) { return precedes(a, b); };
    constant::ordering<2 * batch_size> order(count_);
    constant::merge_sort(order, batch_ + 0, in_order);
    std::size_t least[batch_size];
    count_ = count_ < batch_size ? count_ : batch_size;
    for (std::size_t i = 0; i != count_; ++i) least[i] = batch_[order.at[i]];
    for (std::size_t i = 0; i != count_; ++i) batch_[i] = least[i];
  }

  constexpr void next_batch() {
    const std::size_t last = count_ == 0 ? 0 : batch_[count_ - 1];
    done_ += count_;
    count_ = 0;
    bool has_limit = false;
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
    if (count_ == 0) batch_[count_++] = last; // Only an inconsistent comparator runs dry.
  }

  Rows rows_;
  std::size_t size_;
  Before& before_;
  std::size_t done_ = 0;
  std::size_t count_ = 0;
  std::size_t batch_[2 * batch_size];
};

template <class Numbers>
inline constexpr bool is_batched = false;
template <class Rows, class Before>
inline constexpr bool is_batched<batched_order<Rows, Before>> = true;

// What the first rows of a table show to be wrong with the comparator.
template <scrutiny Needed, class Rows, class Comp, class Proj>
constexpr finding judge_sample(Rows rows, std::size_t size, Comp& comp, Proj& proj) {
  constant::ordering<batch_size> order(size < batch_size ? size : batch_size);
  constant::stable_order(order, rows, comp, proj);
  return detail::judge<Needed>(order, order.size, rows, comp, proj);
}

} // namespace foldsort::detail
