// Binary recursion on an explicit stack. Every scheme over trees runs on this one loop, so none is
// bounded by the call stack or by the 512 nested calls of constant evaluation.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/schemes/detail/result.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::schemes::detail {

[[noreturn]] inline void tree_capacity_exceeded() {
  foldsort::detail::fail("schemes: the tree outgrew its capacity");
}
[[noreturn]] inline void step_must_make_exactly_one_thing() {
  foldsort::detail::fail("schemes: a step must call exactly one member of `make`");
}

// The working memory of a recursion, which bounds its own depth.
// `top` points past the last element; it is meaningless before the first push.
template <class T, std::size_t Capacity>
class stack {
public:
  constexpr void push(T value) {
    items_.emplace_back(std::move(value));
    top = items_.end();
  }
  constexpr void pop() { --top, items_.pop_back(); }

  T* top = nullptr;

private:
  fixed_list<T, Capacity> items_;
};

// Plain values need no lifetimes, which are most of what a fixed_list costs the constant evaluator.
template <class T, std::size_t Capacity>
  requires std::is_trivially_default_constructible_v<T> && std::is_trivially_copyable_v<T> &&
           std::is_move_assignable_v<T>
class stack<T, Capacity> {
  T items_[Capacity + 1];

public:
  constexpr void push(T value) { *top = static_cast<T&&>(value), top += 1; }
  constexpr void pop() { top -= 1; }

  T* top = items_;
};

struct no_label {};

// Computes h, where `step` chooses between the two cases by calling `stop` or `fork`:
//
//   h seed = case step seed of stop result    -> result
//                              fork label l r -> join label (h l) (h r)
//
// Steps run in pre-order and joins in post-order, left before right.
template <std::size_t Depth, class Label, class Seed, class Result, class Join>
class recursion {
  static_assert(detail::fits_result<std::invoke_result_t<Join&, Label&, Result, Result>, Result>());

public:
  constexpr recursion(Seed seed, Join& join) : next_(std::move(seed)), join_(join) {}

  template <class Step>
  constexpr Result run(Step& step) {
    do {
      answered_ = false;
      step(Seed(std::move(next_)), *this);
      if (!answered_) detail::step_must_make_exactly_one_thing();
    } while (depth_ != 0);
    return std::move(results_.top[-1]);
  }

  constexpr void fork(Label label, Seed left, Seed right) {
    if (answered_) detail::step_must_make_exactly_one_thing();
    answered_ = true;
    if (depth_++ == Depth) detail::tree_capacity_exceeded();
    forks_.push({std::move(right), std::move(label), false});
    next_ = std::move(left);
  }

  // Closes every fork that was waiting for this result, then turns right at the next one.
  constexpr void stop(Result result) {
    if (answered_) detail::step_must_make_exactly_one_thing();
    answered_ = true;
    for (; depth_ != 0 && forks_.top[-1].went_right; --depth_, forks_.pop(), results_.pop())
      result = join_(forks_.top[-1].label, std::move(results_.top[-1]), std::move(result));
    results_.push(std::move(result));
    if (depth_ == 0) return;
    forks_.top[-1].went_right = true;
    next_ = std::move(forks_.top[-1].right);
  }

private:
  struct open_fork {
    Seed right;
    Label label;
    bool went_right;
  };

  Seed next_;
  Join& join_;
  std::size_t depth_ = 0;
  bool answered_ = false;
  stack<open_fork, Depth> forks_;
  stack<Result, Depth + 1> results_;
};

// Never inlined, or GCC would keep the stacks of successive schemes side by side in one frame.
template <std::size_t Depth, class Label, class Result, class Seed, class Step, class Join>
FOLDSORT_DETAIL_OWN_FRAME constexpr Result recurse(Seed seed, Step step, Join join) {
  return recursion<Depth, Label, Seed, Result, Join>(std::move(seed), join).run(step);
}

} // namespace foldsort::schemes::detail
