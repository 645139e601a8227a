// Checks any sorter against the specification, on inputs too long to enumerate.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/detail/judge.hpp>
#include <foldsort/laws/detail/samples.hpp>
#include <foldsort/laws/detail/shrink.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/verdict.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::laws {
namespace detail {

// Tries a sorter on the samples, and shrinks the first that it gets wrong.
template <std::size_t N, ties Rule>
struct sorts_sampled_fn {
  /// Tries `sorter(range, comp)` on a sample of inputs of up to `N` elements. The verdict holds one
  /// that it gets wrong, shrunk.
  template <sorter_of<N> Sorter>
  constexpr verdict<fixed_list<tagged, N>> operator()(Sorter sorter) const {
    static_assert(N < 0x7FFF'FFFF, "foldsort::laws: a position must fit in a tag, which is an int");
    verdict<fixed_list<tagged, N>> found;
    std::uint64_t elements = 0;

    // The sorter works in the verdict's own counterexample, so no second list of N lies on the
    // stack.
    const auto load = [&](int size, const auto& key_at) {
      found.counterexample.resize(static_cast<std::size_t>(size));
      tagged* const items = found.counterexample.data();
      for (int i = 0; i != size; ++i) items[i].key = key_at(i), items[i].tag = i;
    };
    const auto fails = [&](int size, const auto& key_at) {
      ++found.cases, elements += static_cast<std::uint64_t>(size), load(size, key_at);
      return !detail::sorts_one<Rule>(sorter, found.counterexample, key_at);
    };
    const auto still_fails = [&](int size, const auto& key_at) {
      return (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || elements < most_elements) &&
             fails(size, key_at);
    };
    const auto passes = [&](auto in_round) {
      for (int length = 0; length <= longest; ++length)
        for (int kind = 0; kind != pattern_count; ++kind) {
          const sample input{static_cast<pattern>(kind), length};
          if (in_round(input, longest) && fails(length, input))
            return detail::shrink(input, still_fails, load), false;
        }
      return true;
    };

    found.holds = passes(in_quick_round) &&
                  (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || passes(in_thorough_round));
    if (found.holds) found.counterexample.clear();
    return found;
  }

private:
  static constexpr int longest = static_cast<int>(N);

  // In constant evaluation shrinking stops once the sorter has had this many elements in all. An
  // early failure thus inherits what the remaining samples would have cost.
  static constexpr std::uint64_t most_elements = 25 * std::uint64_t{N < 100 ? 100 : N};
};

} // namespace detail

/// `sorts_sampled<N>(sorter)`: whether `sorter(range, comp)` leaves the same elements in `range`,
/// in order, on seeded patterns of up to `N` elements. `range` is a `fixed_list<tagged, N>&`.
/// Returns a `verdict`, with a shrunk counterexample if there is one. For an O(n log n) sorter, `N`
/// = 100 fits one constant evaluation. At run time it tries more inputs, and the verdict is its
/// only memory that grows with `N`.
template <std::size_t N>
inline constexpr detail::sorts_sampled_fn<N, ties::any_order> sorts_sampled{};

/// `sorts_stably_sampled<N>(sorter)`: whether `sorter(range, comp)` sorts `range` and keeps ties in
/// their order, on seeded patterns of up to `N` elements. `range` is a `fixed_list<tagged, N>&`.
/// Returns a `verdict`, with a shrunk counterexample if there is one. For an O(n log n) sorter, `N`
/// = 100 fits one constant evaluation. At run time it tries more inputs, and the verdict is its
/// only memory that grows with `N`.
template <std::size_t N>
inline constexpr detail::sorts_sampled_fn<N, ties::same_order> sorts_stably_sampled{};

} // namespace foldsort::laws
