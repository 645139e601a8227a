// How a claim is stated, once for both worlds.
//
//   HOLDS(name, law)         for all arguments, up to the including file's size
//   HOLDS_SMALLER(name, law) one element fewer: for a dear law that follows from others
//   FACT(name, expression)   one instance, such as the witness against a false claim
//
// Here each is a static_assert. runtime_tests/derive/paper.cpp makes each a test case instead.
#pragma once

#include "static_tests/derive/paper/notation.hpp"
#include "static_tests/derive/paper/quantify.hpp"

#include <cstddef>
#include <utility>

#ifndef PAPER_AT_RUN_TIME
namespace paper {

// The including file defines `shortest_list` and `longest_list`, which bound the elements of a law
// about lists. A law about a tree has up to three nodes, or leaves, and four elements in total.
inline constexpr auto all_lists = [] {
  foldsort::fixed_list<list, 1 + 1 + 3 + 13 + 75 + 541> lists;
  const auto collect = [&](const auto& xs) {
    return lists.emplace_back(slice(xs.begin(), xs.end())), true;
  };
  static_cast<void>(laws::for_all_lists<longest_list>(collect));
  return lists;
}();

// The number of lists that are shorter than `length`.
constexpr std::size_t lists_below(std::size_t length) {
  constexpr std::size_t counts[]{0, 1, 2, 5, 18, 93, 634};
  return counts[length];
}

// Each instance is an evaluation with a budget of its own.
inline constexpr std::size_t lists_per_evaluation = 16;
template <auto Law, std::size_t First, std::size_t Last>
inline constexpr bool holds_on_some = [] {
  const exhaustively how{3};
  for (std::size_t i = First; i != Last && i != First + lists_per_evaluation; ++i)
    if (!holds_on(all_lists[i], Law, how)) return false;
  return true;
}();

template <auto Law, std::size_t Fewer = 0>
constexpr bool holds() {
  constexpr std::size_t shortest = shortest_list == 0 ? 0 : shortest_list - Fewer;
  constexpr std::size_t first = lists_below(shortest);
  constexpr std::size_t last = lists_below((takes_a_tree(Law) ? 4 : longest_list) + 1 - Fewer);
  return []<std::size_t... I>(std::index_sequence<I...>) {
    return (holds_on_some<Law, first + I * lists_per_evaluation, last> && ...);
  }(std::make_index_sequence<(last - first + lists_per_evaluation - 1) / lists_per_evaluation>{});
}

} // namespace paper

#define HOLDS(name, ...) static_assert(paper::holds<&__VA_ARGS__>(), #name)
#define HOLDS_SMALLER(name, ...) static_assert(paper::holds<&__VA_ARGS__, 1>(), #name)
#define FACT(name, ...) static_assert(__VA_ARGS__, #name)
#endif
