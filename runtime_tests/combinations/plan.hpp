// Chooses combinations, greedily, until every pair of levels has met.
#pragma once

#include "runtime_tests/combinations/factors.hpp"
#include "runtime_tests/combinations/level.hpp"

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <string_view>

namespace combinations {

inline constexpr std::size_t factor_count = std::size(factors);

// A level of each factor.
struct choice {
  std::uint8_t of[factor_count];
};

inline std::string name_of(const choice& chosen) {
  std::string name;
  for (std::size_t f = 0; f != factor_count; ++f)
    name.append(f == 0 ? "" : "; ").append(factors[f].levels[chosen.of[f]].name);
  return name;
}

struct choices {
  choice at[1000];
  std::size_t count;
};

class planner {
public:
  constexpr planner() {
    for (std::size_t f = 0; f != factor_count; ++f)
      for (std::size_t a = 0; a != factors[f].count; ++a) {
        anything_.of[f] |= bit(a);
        for (std::size_t g = 0; g != factor_count; ++g)
          for (std::size_t b = 0; b != factors[g].count; ++b)
            if (f == g ? a == b : go_together(factors[f].levels[a], factors[g].levels[b]))
              fits_[f][a].of[g] |= bit(b);
      }
  }

  constexpr void add_meetings() {
    for (const meeting& each : meetings) {
      options open = anything_;
      for (const char* name : each.levels)
        if (name != nullptr) open = with(open, name);
      for (std::size_t a = 0; a != factors[each.with_each].count; ++a)
        add(with(open, each.with_each, a));
    }
  }

  // The pairs of a level of `f` with one of a later factor.
  constexpr void add_pairs(std::size_t f) {
    for (std::size_t g = f + 1; g != factor_count; ++g)
      for (std::size_t a = 0; a != factors[f].count; ++a)
        for (std::size_t b = 0; b != factors[g].count; ++b)
          if ((fits_[f][a].of[g] & ~met_[f][a].of[g] & bit(b)) != 0) add(with(fits_[f][a], g, b));
  }

  choices chosen{};

private:
  using levels = std::uint64_t;
  // Some levels of each factor.
  struct options {
    levels of[factor_count];
    bool is_dead_end;
  };

  static constexpr levels bit(std::size_t level) { return levels{1} << level; }
  // std::countr_zero would take most of the steps that Clang allows.
  static constexpr std::size_t first(levels some) {
    return static_cast<std::size_t>(__builtin_ctzll(some));
  }

  constexpr options with(options open, std::size_t f, std::size_t level) const {
    for (std::size_t g = 0; g != factor_count; ++g)
      open.is_dead_end |= (open.of[g] &= fits_[f][level].of[g]) == 0;
    return open;
  }

  constexpr options with(const options& open, std::string_view name) const {
    for (std::size_t f = 0;; ++f)
      for (std::size_t a = 0; a != factors[f].count; ++a)
        if (name[0] == factors[f].levels[a].name[0] && name == factors[f].levels[a].name)
          return with(open, f, a);
  }

  // The level that has yet to meet what is settled, with the earlier factors counting most.
  // Otherwise the levels take turns, but for the probes: the first is the cheapest to compile.
  constexpr std::size_t best(const options& open, std::size_t f) const {
    levels left = open.of[f];
    for (std::size_t g = 0; g != factor_count && (left & (left - 1)) != 0; ++g)
      if ((open.of[g] & (open.of[g] - 1)) == 0)
        if (const levels unmet = left & ~met_[g][first(open.of[g])].of[f]; unmet != 0) left = unmet;
    const levels in_turn =
        f == the_probe ? 0 : left & -bit(chosen.count * 7 / 3 % factors[f].count);
    return first(in_turn != 0 ? in_turn : left);
  }

  // Settles the factors one by one, and backs out of a dead end.
  constexpr bool add(options open, std::size_t step = 0) {
    if (open.is_dead_end) return false;
    if (step == factor_count) return record(open), true;
    const std::size_t f = settling_order[step];
    for (std::size_t level = 0; open.of[f] != 0; open.of[f] &= ~bit(level))
      if (level = best(open, f); add(with(open, f, level), step + 1)) return true;
    return false;
  }

  constexpr void record(const options& settled) {
    choice& added = chosen.at[chosen.count++];
    for (std::size_t f = 0; f != factor_count; ++f) {
      added.of[f] = static_cast<std::uint8_t>(first(settled.of[f]));
      for (std::size_t g = 0; g != factor_count; ++g) met_[f][added.of[f]].of[g] |= settled.of[g];
    }
  }

  static constexpr factor_name settling_order[factor_count]{
      the_key,  the_shape,       the_entry,    the_probe, the_order,
      the_size, the_arrangement, the_row_kind, the_form,  the_selection};

  options anything_{};
  options fits_[factor_count][64]{};
  options met_[factor_count][64]{};
};

inline constexpr choices plan = [] {
  planner draft;
  draft.add_meetings();
  for (std::size_t f = 0; f != factor_count; ++f) draft.add_pairs(f);
  return draft.chosen;
}();

} // namespace combinations
