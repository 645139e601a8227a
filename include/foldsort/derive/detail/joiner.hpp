// The lists that a fold puts together. A fold makes its left result, then its right one, and then
// consumes both, so they can lie end to end on a stack, and a list is known by its length alone.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/schemes/concepts.hpp>
#include <foldsort/schemes/fold.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::derive::detail {

struct run {
  std::uint32_t size;
};
inline constexpr run empty_run{0};

// An operation consumes the lists on top of the stack, and leaves its result in their place.
template <class T, std::size_t N, class Comp>
class joiner {
public:
  constexpr joiner(fixed_list<T, N>& stack, Comp& comp) : stack_(stack), comp_(comp) {}

  // [x]
  constexpr run wrap(const T& x) {
    stack_.emplace_back(x);
    spare_.emplace_back(x); // So that there is always an element to move another onto.
    return run{1};
  }

  // x : xs
  constexpr run cons(const T& x, run xs) {
    wrap(x);
    T* hole = stack_.end() - 1;
    for (const T* const first = hole - xs.size; hole != first; --hole) *hole = std::move(hole[-1]);
    *hole = x;
    return {xs.size + 1};
  }

  // xs ++ ys
  static constexpr run append(run xs, run ys) { return {xs.size + ys.size}; }

  // xs `merge` ys. Only xs is moved aside: the output never overtakes ys.
  constexpr run merge(run xs, run ys) {
    if (xs.size == 0 || ys.size == 0) return append(xs, ys);
    T* const top = stack_.end();
    T* y = top - ys.size;
    T* out = y - xs.size;
    T* x = spare_.data();
    for (std::uint32_t i = 0; i != xs.size; ++i) x[i] = std::move(out[i]);
    while (out != y)
      *out++ = std::move(
          y != top && comp_(static_cast<const T&>(*y), static_cast<const T&>(*x)) ? *y++ : *x++);
    return {xs.size + ys.size};
  }

  // [x] `merge` xs
  constexpr run insert(const T& x, run xs) {
    cons(x, xs);
    return merge(run{1}, xs);
  }

private:
  fixed_list<T, N>& stack_;
  Comp& comp_;
  fixed_list<T, N> spare_;
};

// Gives `scheme` the algebra that turns a Tree into a list, and returns that list. Nodes and
// branches are `Steps::join`; a leaf is `[x]`, and an empty tree `[]`.
template <class Steps, class Tree, class Comp, class Scheme>
constexpr auto list_by(Comp& comp, Scheme scheme) {
  using T = typename Tree::value_type;
  fixed_list<T, Tree::capacity()> result;
  joiner lists(result, comp);
  const auto join = [&](const auto&... parts) { return Steps::join(lists, parts...); };
  if constexpr (schemes::any_node_tree<Tree>) {
    scheme(join, empty_run);
  } else {
    scheme(join, [&](const T& x) { return lists.wrap(x); }, empty_run);
  }
  return result;
}

template <class Steps, class Tree, class Comp>
constexpr auto fold_to_list(const Tree& tree, Comp comp) {
  return detail::list_by<Steps, Tree>(
      comp, [&](const auto&... algebra) { schemes::fold(algebra..., tree); });
}

} // namespace foldsort::derive::detail
