// Tries a law of the paper at run time: on every small case, and then on larger ones, of which
// enough must meet its premise.
#pragma once

#include "static_tests/derive/paper/quantify.hpp"
#include "static_tests/support/patterns.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

namespace paper {

// Makes one choice of each.
struct at_random {
  std::size_t most_nodes;
  std::uint64_t seed;
  std::uint64_t drawn = 0;
  static constexpr bool only_extremes = false;

  bool choose(std::uint64_t count, const auto& then) {
    return count == 0 || then(support::random_bits(drawn++, seed) % count);
  }
};

inline list sample(std::size_t size, support::pattern shape, std::uint64_t seed) {
  list xs;
  for (std::size_t i = 0; i != size; ++i)
    xs.push_back(
        {static_cast<int>(support::key_at(shape, i, size, seed) % 32), static_cast<int>(i)});
  return xs;
}

inline list labels_of(const auto& tree) {
  list xs;
  static_cast<void>(schemes::all_of([&](tagged x) { return xs.push_back(x), true; }, tree));
  return xs;
}

// Of any shape: a least element, above the others dealt at random.
inline node_tree random_heap(const list& xs, std::uint64_t seed) {
  const auto step = [&](const list& sorted, const auto& make) {
    if (sorted.empty()) return make.empty();
    list sides[2];
    for (const tagged& x : tail(sorted)) sides[support::random_bits(seed++) % 2].push_back(x);
    return make.node(sorted[0], sides[0], sides[1]);
  };
  return schemes::unfold<node_tree>(step, isort(xs));
}

// A large random argument is hardly ever sorted, a heap, a search tree or balanced. So three seeds
// in four rearrange it into one that is.
inline tagged arranged(tagged x, std::uint64_t /*seed*/) { return x; }
inline list arranged(const list& xs, std::uint64_t seed) {
  if (seed % 4 == 0) return xs;
  list sorted = isort(xs);
  for (std::size_t i = 0; i != xs.size(); ++i) sorted[i].tag = xs[i].tag; // Tags are positions.
  return sorted;
}
inline node_tree arranged(const node_tree& t, std::uint64_t seed) {
  switch (seed % 4) {
  case 0:
    return t;
  case 1:
    return random_heap(labels_of(t), seed);
  case 2:
    return heap_sort::build(labels_of(t), by_key);
  default:
    return quick_sort::build(labels_of(t), by_key);
  }
}
inline leaf_tree arranged(const leaf_tree& t, std::uint64_t seed) {
  if (seed % 4 == 0) return t;
  return seed % 4 == 1 ? stable_merge_sort::build(labels_of(t), by_key)
                       : merge_sort::build(labels_of(t), by_key);
}

// Each search returns where the law failed, or "".

inline const std::vector<list>& lists_of_length(std::size_t length) {
  static const auto by_length = [] {
    std::vector<std::vector<list>> lists(7);
    static_cast<void>(laws::for_all_lists<6>([&](const auto& xs) {
      return lists[xs.size()].push_back(slice(xs.begin(), xs.end())), true;
    }));
    return lists;
  }();
  return by_length.at(length);
}

std::string search_small_cases(auto law, std::size_t longest) {
  const exhaustively every{4};
  for (std::size_t length = 0; length <= longest; ++length) {
    const std::vector<list>& lists = lists_of_length(length);
    if (holds_on_each(lists.data(), lists.size(), law, every)) continue;
    const list* xs = lists.data();
    while (holds_on_each(xs, 1, law, every)) ++xs;
    std::string where = "fails on the keys";
    for (const tagged& x : *xs) where += ' ' + std::to_string(x.key);
    return where;
  }
  return "";
}

inline constexpr std::uint64_t seeds = 168;
inline constexpr std::size_t fewest_to_meet_the_premise = 10;

template <class... Parameters>
std::string search_seeded_cases(bool (*law)(Parameters...)) {
  std::size_t met = 0;
  for (std::uint64_t seed = 0; seed != seeds; ++seed) {
    const auto shape = support::all_patterns[seed / 4 % support::all_patterns.size()];
    const list xs = sample(7 + support::random_bits(seed) % 21, shape, seed);
    at_random some{xs.size() + 2, seed};
    bool meets = false;
    const auto try_arranged = [&](const auto&... arguments) {
      a_premise_failed = false;
      const bool holds = law(arranged(arguments, seed)...);
      meets = meets || !a_premise_failed;
      return holds;
    };
    if (!deal_out<std::remove_cvref_t<Parameters>...>(xs.data(), xs.size(), some, try_arranged))
      return "fails with seed " + std::to_string(seed);
    if (meets) ++met;
  }
  if (met >= fewest_to_meet_the_premise) return "";
  return "only " + std::to_string(met) + " seeded cases meet the premise";
}

// A premise about shape picks out too few trees to be left to chance. So an insertion with a
// premise meets every shape of up to 8 nodes, or 9 labelled leaves.
template <schemes::any_tree Tree>
std::string search_shapes(bool (*law)(tagged, const Tree&)) {
  for (std::size_t forks = 0; forks <= 8; ++forks)
    for (std::uint64_t rank = 0; rank != laws::detail::catalan(forks); ++rank) {
      const list xs = sample(forks + 2, support::pattern::random, rank);
      if (!law(xs[0], laws::detail::grow<Tree>({forks, rank}, ~0U, xs.data() + 1)))
        return "fails on shape " + std::to_string(rank) + " of " + std::to_string(forks) + " forks";
    }
  return "";
}
std::string search_shapes(auto /*law*/) { return ""; }

std::string objection_to(auto law, std::size_t fewer = 0) {
  a_premise_failed = false;
  std::string found = search_small_cases(law, (takes_a_tree(law) ? 5 : 6) - fewer);
  if (found.empty() && a_premise_failed) found = search_shapes(law);
  return found.empty() ? search_seeded_cases(law) : found;
}

} // namespace paper
