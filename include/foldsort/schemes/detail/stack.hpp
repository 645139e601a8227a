// The working memory of the schemes. Its users bound their own depth.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::schemes::detail {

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

} // namespace foldsort::schemes::detail
