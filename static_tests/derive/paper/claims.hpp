// How a claim is stated, once for both worlds.
//
//   HOLDS(name, law)         for all arguments, up to the including file's size
//   HOLDS_SMALLER(name, law) a dear law: the default build leaves one more size to *_large.cpp
//   FACT(name, expression)   one instance, such as the witness against a false claim
//
// A law is tried on every case up to a *size*: the number of elements in all its arguments
// together. That is 4 by default, 5 in the large tests, and 6 at run time. A law that takes a tree
// gets every tree of up to 3 nodes or leaves (4 at run time), and one element more for each other
// argument. If it fails, the error shows the list whose elements were dealt out to its arguments.
//
// Four things keep the checks from agreeing with the library by construction:
// - programs.hpp has section 2's sorts as plain recursions, which share no code with the library.
// - conditions.hpp tries section 4's argument on eight containers, three of them faulty.
// - ../forms.cpp shows that `build` and `unfold` reach their equal trees by different comparisons.
// - runtime_tests/derive/vectors.tsv has 300 trees and orders of ties from an independent Haskell
//   model.
//
// Here each claim is a static_assert. runtime_tests/derive/paper.cpp makes each a test case
// instead.
#pragma once

#include "static_tests/derive/paper/notation.hpp"
#include "static_tests/derive/paper/quantify.hpp"

#include <cstddef>
#include <utility>

#ifndef PAPER_AT_RUN_TIME
namespace paper {

// The including file defines `shortest_list` and `longest_list`: 0 and 4 for the small sizes, and
// then 5 and 5 in a *_large.cpp for the rest.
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

// Each instance is an evaluation with a budget of its own. Among five elements, a tree has none
// of them or three.
inline constexpr std::size_t lists_per_evaluation = 16;
template <auto Law, std::size_t First, std::size_t Last>
inline constexpr bool holds_on_some =
    holds_on_each(all_lists.data() + First,
                  Last - First < lists_per_evaluation ? Last - First : lists_per_evaluation, Law,
                  exhaustively{3, First >= lists_below(5)});

template <auto Law, std::size_t Size>
constexpr bool holds_at() {
  constexpr std::size_t first = lists_below(Size);
  constexpr std::size_t last = lists_below(Size + 1);
  return []<std::size_t... I>(std::index_sequence<I...>) {
    return (holds_on_some<Law, first + I * lists_per_evaluation, last> && ...);
  }(std::make_index_sequence<(last - first + lists_per_evaluation - 1) / lists_per_evaluation>{});
}

// Five elements; or a tree of three, and one more for each other argument.
template <class... Parameters>
constexpr std::size_t full_size(bool (*law)(Parameters...)) {
  return takes_a_tree(law) ? 3 + (sizeof...(Parameters) - 1) : 5;
}

// The first list from First on whose elements, dealt out to its arguments, break the law.
template <auto Law, std::size_t Size, std::size_t First = lists_below(Size)>
constexpr laws::verdict<list> first_failure() {
  constexpr std::size_t last = lists_below(Size + 1);
  if constexpr (First >= last) {
    return first_failure<Law, Size + 1>();
  } else if constexpr (holds_on_some<Law, First, last>) {
    return first_failure<Law, Size, First + lists_per_evaluation>();
  } else {
    std::size_t i = First;
    while (holds_on_each(all_lists.data() + i, 1, Law, exhaustively{3, Size == 5})) ++i;
    return {false, i + 1, all_lists[i]};
  }
}

template <auto Law, std::size_t First, std::size_t... I>
constexpr laws::verdict<list> verdict_at(std::index_sequence<I...> /*sizes from First on*/) {
  if constexpr ((holds_at<Law, First + I>() && ...)) {
    return {};
  } else {
    return first_failure<Law, First>();
  }
}

template <auto Law, std::size_t Fewer = 0>
constexpr laws::verdict<list> holds() {
  constexpr std::size_t full = full_size(Law);
  constexpr std::size_t small = (full < 4 ? full : 4) - Fewer;
  constexpr std::size_t first = shortest_list == 0 ? 0 : small + 1;
  constexpr std::size_t last = longest_list == 5 ? full : small;
  return verdict_at<Law, first>(std::make_index_sequence<last + 1 - first>{});
}

} // namespace paper

#define HOLDS(name, ...) static_assert(laws::check_law(paper::holds<&__VA_ARGS__>()), #name)
#define HOLDS_SMALLER(name, ...)                                                                   \
  static_assert(laws::check_law(paper::holds<&__VA_ARGS__, 1>()), #name)
// A *_large.cpp leaves the facts to the default build.
#define FACT(name, ...) static_assert(shortest_list != 0 || (__VA_ARGS__), #name)
#endif
