// The comparators.
#pragma once

#include "runtime_tests/combinations/level.hpp"

#include <foldsort/core.hpp>
#include <foldsort/table.hpp>

#include <cstdint>
#include <functional>

namespace combinations {

enum class sense { rising, falling, folded };

template <label Name, auto Comp, sense Sense, std::uint32_t Needs = 0>
struct order {
  static constexpr level about{Name.text, 0,
                               Needs | provided_if(Sense == sense::folded, foldable_key)};
  static constexpr auto comp = Comp;
  static constexpr bool falls = Sense == sense::falling;
  static constexpr bool folds_case = Sense == sense::folded;
};

template <auto Comp>
struct opaque {
  constexpr bool operator()(const auto& a, const auto& b) const { return Comp(a, b); }
};
inline constexpr auto opaque_less = [](const auto& a, const auto& b) {
  return foldsort::less(a, b);
};

// Those that need their own keys as probes convert any other as std::map does, or take none.
inline constexpr list<
    order<"less", foldsort::less, sense::rising>,
    order<"greater", foldsort::greater, sense::falling>,
    order<"case_insensitive_less", foldsort::case_insensitive_less, sense::folded>,
    order<"std::less<>", std::less<>{}, sense::rising, builtin_order>,
    order<"ranges::greater", std::ranges::greater{}, sense::falling, builtin_order | own_probes>,
    order<"less in a lambda", opaque_less, sense::rising, own_probes>,
    order<"opaque greater", opaque<foldsort::greater>{}, sense::falling, own_probes>,
    order<"opaque case_insensitive_less", opaque<foldsort::case_insensitive_less>{}, sense::folded,
          own_probes>>
    orders;

} // namespace combinations
