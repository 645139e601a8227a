// The lists that an unfold takes apart. They are windows on one buffer, so a step costs the length
// of its own list, where passing fixed_lists would cost the capacity.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::derive::detail {

struct window {
  constexpr window tail() const { return {first + 1, size - 1}; }

  std::uint32_t first, size;
};

struct two_windows {
  window left, right;
};

// splitAt
constexpr two_windows split_at(std::uint32_t count, window xs) {
  return {{xs.first, count}, {xs.first + count, xs.size - count}};
}

// An operation rearranges the window that it is given, and returns parts of it.
template <class T, std::size_t N>
class splitter {
public:
  constexpr explicit splitter(const fixed_list<T, N>& xs) : items_(xs), spare_(xs) {}

  constexpr window whole() const { return {0, static_cast<std::uint32_t>(items_.size())}; }
  constexpr const T& head(window xs) const { return items_.data()[xs.first]; }

  // Those that `goes_left` accepts, and the rest. It is asked in order, and order is kept.
  template <class Predicate>
  constexpr two_windows partition(window xs, Predicate goes_left) {
    T* const items = items_.data() + xs.first;
    T* const spare = spare_.data();
    std::uint32_t left = 0;
    std::uint32_t right = xs.size;
    // The two sides grow from the two ends of the spare buffer.
    for (T* x = items; left != right; ++x)
      spare[goes_left(static_cast<const T&>(*x)) ? left++ : --right] = std::move(*x);
    for (std::uint32_t i = 0; i != xs.size; ++i)
      items[i] = std::move(spare[i < left ? i : xs.size - 1 - (i - left)]);
    return detail::split_at(left, xs);
  }

  // maux []     = ([], [])
  // maux (x:xs) = (x:b, a) where (a, b) = maux xs
  constexpr two_windows deal(window xs) {
    return partition(xs, [left = false](const T&) mutable { return left = !left; });
  }

  // One pass from the right: x stays in front of m, the head of what follows it, if
  // `stays(x, m)`, and otherwise they change places.
  template <class Predicate>
  constexpr void bubble(window xs, Predicate& stays) {
    T* const first = items_.data() + xs.first;
    for (T* m = first + xs.size - 1; m != first; --m)
      if (!stays(static_cast<const T&>(m[-1]), static_cast<const T&>(*m))) std::swap(m[-1], *m);
  }

private:
  fixed_list<T, N> items_;
  fixed_list<T, N> spare_;
};

} // namespace foldsort::derive::detail
