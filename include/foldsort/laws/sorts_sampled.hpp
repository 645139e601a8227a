// Checks any sorter against the specification, on inputs too long to enumerate.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/detail/judge.hpp>
#include <foldsort/laws/detail/sampler.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>

#include <cstddef>

namespace foldsort::laws {
namespace detail {

template <std::size_t N, ties Rule>
struct sorts_sampled_fn {
  template <sorter_of<N> Sorter>
  constexpr verdict<fixed_list<tagged, N>> operator()(Sorter sorter) const {
    verdict<fixed_list<tagged, N>> found;
    sampler<N, Rule, Sorter>(sorter, found).run();
    return found;
  }
};

} // namespace detail

/// `sorts_sampled<N>(sorter)`: as `sorts`, but on seeded patterns of up to `N` elements, and a
/// failure is shrunk. For an O(n log n) sorter, `N` = 100 fits one constant evaluation. At run time
/// it tries the same inputs and then more, and the verdict is its only memory that grows with `N`.
template <std::size_t N>
inline constexpr detail::sorts_sampled_fn<N, ties::any_order> sorts_sampled{};

/// `sorts_stably_sampled<N>(sorter)`: likewise, and ties keep their order.
template <std::size_t N>
inline constexpr detail::sorts_sampled_fn<N, ties::same_order> sorts_stably_sampled{};

} // namespace foldsort::laws
