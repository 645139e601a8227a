// The paper's notation, so that a claim reads as it is printed.
#pragma once

#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>
#include <foldsort/schemes.hpp>

#include <cstddef>
#include <type_traits>

namespace paper {

namespace derive = foldsort::derive;
namespace laws = foldsort::laws;
namespace schemes = foldsort::schemes;
using derive::heap_sort, derive::merge_sort, derive::quick_sort, derive::stable_merge_sort;
using laws::by_key, laws::same, laws::tagged, laws::ties;

#ifdef PAPER_AT_RUN_TIME
inline constexpr bool at_run_time = true;
#else
inline constexpr bool at_run_time = false;
#endif

// Spare capacity is free at run time, but not in constant evaluation.
inline constexpr std::size_t capacity = at_run_time ? 64 : 6;

using list = foldsort::fixed_list<tagged, capacity>;
using node_tree = schemes::node_tree<tagged, capacity>;
using leaf_tree = schemes::leaf_tree<tagged, capacity>;
template <class C>
using tree_of = derive::container_t<C, tagged, capacity>;

// The two readings of "equal": as for integers, and with equal keys told apart.
inline constexpr ties plain = ties::any_order;
inline constexpr ties exact = ties::same_order;

// Marks a law's premise, so that the run-time tests can count the cases that meet it.
inline bool a_premise_failed = false;
constexpr bool given(bool premise) {
  if (at_run_time && !premise && !std::is_constant_evaluated()) a_premise_failed = true;
  return premise;
}

// "1b" is key 1 with tag b.
constexpr tagged el(const char* text) { return {text[0] - '0', text[1] - 'a'}; }

// "0a 1b"
constexpr list of(const char* text) {
  list xs;
  for (; *text != '\0'; text += text[2] == ' ' ? 3 : 2) xs.push_back(el(text));
  return xs;
}

constexpr list slice(const tagged* first, const tagged* last) {
  list xs;
  while (first != last) xs.emplace_back(*first++);
  return xs;
}

// ++
constexpr list operator+(list xs, const list& ys) {
  for (const tagged& y : ys) xs.emplace_back(y);
  return xs;
}

// ⊙. It binds as tightly as multiplication, and so more tightly than ++.
constexpr list operator*(const list& xs, const list& ys) {
  const auto merged = derive::merge(xs, ys, by_key);
  return slice(merged.begin(), merged.end());
}

constexpr list wrap(tagged x) { return slice(&x, &x + 1); }
constexpr list cons(tagged x, const list& xs) {
  list longer;
  longer.emplace_back(x);
  for (const tagged& y : xs) longer.emplace_back(y);
  return longer;
}
constexpr list tail(const list& xs) { return slice(xs.begin() + 1, xs.end()); }
constexpr list reverse(const list& xs) { return {xs.rbegin(), xs.rend()}; }
constexpr list insert(tagged x, const list& xs) { return derive::insert(x, xs, by_key); }
constexpr list isort(const list& xs) { return derive::insertion_sort(xs, by_key); }

// The insert that the case splits of appendix B assume: x goes after its equals.
constexpr list late_insert(tagged x, const list& xs) {
  return derive::insert(x, xs, [](tagged a, tagged b) { return a.key <= b.key; });
}

template <class C>
constexpr tree_of<C> ist(tagged x, tree_of<C> tree) {
  C::insert(x, tree, by_key);
  return tree;
}

template <class C>
constexpr list to_list(const tree_of<C>& tree) {
  return C::to_list(tree, by_key);
}

constexpr bool is_sorted(const list& xs) {
  const tagged* const items = xs.data();
  for (std::size_t i = xs.size(); i > 1; --i)
    if (items[i - 1].key < items[i - 2].key) return false;
  return true;
}

// The invariant that C's to_list relies on: HEAP, BST, or none.
template <class C>
constexpr bool is_valid(const tree_of<C>& tree) {
  if constexpr (std::is_same_v<C, heap_sort>) {
    return schemes::is_heap(tree, by_key);
  } else if constexpr (std::is_same_v<C, quick_sort>) {
    return schemes::is_search_tree(tree, by_key);
  } else {
    return true;
  }
}

constexpr auto below(tagged x) {
  return [x](const tagged& y) { return y.key < x.key; };
}
constexpr auto at_most(tagged x) {
  return [x](const tagged& y) { return y.key <= x.key; };
}
constexpr auto at_least(tagged x) {
  return [x](const tagged& y) { return y.key >= x.key; };
}

// "Form is a sorting algorithm."
template <const auto& Form, ties Rule>
constexpr bool equals_isort(const list& xs) {
  return same(Form(xs, by_key), isort(xs), Rule);
}

} // namespace paper
