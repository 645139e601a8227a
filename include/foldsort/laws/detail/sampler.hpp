// Tries a sorter on the samples, and shrinks the first that it gets wrong.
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
#include <type_traits>

namespace foldsort::laws::detail {

// The sorter works in the verdict's own counterexample, so no second list of N lies on the stack.
template <std::size_t N, ties Rule, class Sorter>
class sampler {
  static_assert(N < 0x7FFF'FFFF, "foldsort::laws: a position must fit in a tag, which is an int");
  static constexpr int longest = static_cast<int>(N);

public:
  constexpr sampler(Sorter& sorter, verdict<fixed_list<tagged, N>>& found)
      : sorter_(sorter), found_(found) {}

  constexpr void run() {
    found_.holds = passes<quick_round>() &&
                   (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || passes<thorough_round>());
    if (found_.holds) found_.counterexample.clear();
  }

private:
  // In constant evaluation shrinking stops once the sorter has had this many elements in all. An
  // early failure thus inherits what the remaining samples would have cost.
  static constexpr std::uint64_t most_elements = 25 * std::uint64_t{N < 100 ? 100 : N};

  template <class Round>
  constexpr bool passes() {
    for (int length = 0; length <= longest; ++length)
      for (int kind = 0; kind != pattern_count; ++kind) {
        const sample input{static_cast<pattern>(kind), length};
        if (Round::has(input, longest) && fails(length, input)) return report(input), false;
      }
    return true;
  }

  constexpr void report(sample input) {
    const auto still_fails = [&](int size, const auto& key_at) {
      return (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() || elements_ < most_elements) &&
             fails(size, key_at);
    };
    detail::shrink(input, still_fails, [&](int size, const auto& key_at) { load(size, key_at); });
  }

  template <class KeyAt>
  constexpr bool fails(int size, const KeyAt& key_at) {
    ++found_.cases, elements_ += static_cast<std::uint64_t>(size), load(size, key_at);
    return !detail::sorts_one<Rule>(sorter_, found_.counterexample, key_at);
  }

  template <class KeyAt>
  constexpr void load(int size, const KeyAt& key_at) {
    found_.counterexample.resize(static_cast<std::size_t>(size));
    tagged* const items = found_.counterexample.data();
    for (int i = 0; i != size; ++i) items[i].key = key_at(i), items[i].tag = i;
  }

  Sorter& sorter_;
  verdict<fixed_list<tagged, N>>& found_;
  std::uint64_t elements_ = 0;
};

} // namespace foldsort::laws::detail
