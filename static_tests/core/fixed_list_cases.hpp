// What a fixed_list must do, in constant evaluation and at run time alike.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <initializer_list>
#include <utility>

namespace fixed_list_cases {

using foldsort::fixed_list;

// Element types, one for each way that the storage fills its spare slots.
struct no_default {
  constexpr no_default(int given) : value(given) {}
  constexpr operator int() const { return value; }
  int value;
};

struct on_the_heap {
  constexpr on_the_heap(int given = 0) : value(new int(given)) {}
  constexpr on_the_heap(const on_the_heap& other) : on_the_heap(*other.value) {}
  constexpr on_the_heap& operator=(on_the_heap other) {
    std::swap(value, other.value);
    return *this;
  }
  constexpr ~on_the_heap() { delete value; }
  constexpr operator int() const { return *value; }
  int* value;
};

struct no_assignment {
  constexpr no_assignment(int given = 0) : value(given) {}
  constexpr operator int() const { return value; }
  const on_the_heap value;
};

template <class List>
constexpr bool holds(const List& list, std::initializer_list<int> expected) {
  if (list.size() != expected.size()) return false;
  const auto* element = list.begin();
  for (const int value : expected)
    if (static_cast<int>(*element++) != value) return false;
  return element == list.end();
}

template <class T>
constexpr bool grows_and_shrinks() {
  fixed_list<T, 3> list;
  const bool starts_empty = list.empty() && holds(list, {});
  list.push_back(1);
  list.emplace_back(2);
  const bool accepts = *list.try_push_back(3) == 3 && list.full();
  const bool refuses = list.try_push_back(4) == nullptr && holds(list, {1, 2, 3});
  list.pop_back();
  const bool pops = list.front() == 1 && list.back() == 2 && *list.rbegin() == 2;
  list.resize(1, 9);
  list.resize(3, 7);
  const bool resizes = holds(list, {1, 7, 7});
  list.clear();
  return starts_empty && accepts && refuses && pops && resizes && list.empty();
}

template <class T>
constexpr bool inserts_and_erases() {
  fixed_list<T, 9> list;
  list.insert(list.end(), 2);
  list.insert(list.begin(), {0, 1});
  const bool returns_new = *list.insert(list.begin() + 1, 2, 5) == 5;
  list.insert(list.begin(), list.back()); // The argument is an element that has to move.
  const bool inserts = holds(list, {2, 0, 5, 5, 1, 2});
  const bool returns_next = *list.erase(list.begin() + 2, list.begin() + 4) == 1;
  list.erase(list.begin());
  list.erase(list.end(), list.end());
  return returns_new && inserts && returns_next && holds(list, {0, 1, 2});
}

template <class T>
constexpr bool copies_and_swaps() {
  const fixed_list<T, 4> original{1, 2, 3};
  fixed_list<T, 4> copy = original;
  copy[0] = 9;
  fixed_list<T, 4> other;
  other.swap(copy);
  const bool swaps = holds(copy, {}) && holds(other, {9, 2, 3});
  copy = original;
  other.assign(2, other.at(1));
  const fixed_list<T, 4> moved = std::move(other);
  return swaps && holds(copy, {1, 2, 3}) && holds(original, {1, 2, 3}) && holds(moved, {2, 2});
}

template <class T>
constexpr bool assigns_from_itself() {
  fixed_list<T, 6> list{1, 2, 3, 4, 5};
  list.assign(list.begin() + 1, list.end());
  if (!holds(list, {2, 3, 4, 5})) return false;
  list.assign(list.begin(), list.end() - 1);
  if (!holds(list, {2, 3, 4})) return false;
  list.assign(list.rbegin(), list.rend());
  if (!holds(list, {4, 3, 2})) return false;
  list.assign(5, list[1]);
  if (!holds(list, {3, 3, 3, 3, 3})) return false;
  list = {7, 8};
  list = {1, 2, 3, 4};
  return holds(list, {1, 2, 3, 4});
}

template <class T>
constexpr bool inserts_from_itself() {
  fixed_list<T, 9> list{1, 2, 3};
  list.insert(list.begin() + 1, list.begin(), list.end());
  if (!holds(list, {1, 1, 2, 3, 2, 3})) return false;
  list.insert(list.begin(), 2, list[2]);
  return holds(list, {2, 2, 1, 1, 2, 3, 2, 3});
}

template <class T>
constexpr bool swaps_lists_of_unequal_size() {
  fixed_list<T, 4> a{1, 2, 3}, b{4};
  swap(a, b);
  if (!holds(a, {4}) || !holds(b, {1, 2, 3})) return false;
  a.swap(b);
  a.swap(a);
  return holds(a, {1, 2, 3}) && holds(b, {4});
}

template <class T>
constexpr bool erases_by_value_and_by_predicate() {
  fixed_list<T, 8> list{1, 2, 1, 3, 2, 4, 1, 5};
  if (erase(list, 9) != 0) return false;
  if (erase(list, list[0]) != 3 || !holds(list, {2, 3, 2, 4, 5})) return false;
  int calls = 0;
  const auto is_even = [&](int value) { return ++calls, value % 2 == 0; };
  return foldsort::erase_if(list, is_even) == 3 && calls == 5 && holds(list, {3, 5});
}

// Every way to copy, move and swap a value, from and onto one that is empty or not. The values are
// local variables of a lambda, which is where GCC 13 and 14 fold an initialiser too early.
template <auto MakeEmpty, auto MakeFull>
inline constexpr auto transfers = [] {
  const auto all_ways = [](const auto& from, const auto& onto) {
    auto copied = from, source = from, assigned = onto, move_assigned = onto, swapped = onto;
    auto moved = std::move(source);
    assigned = from;
    move_assigned = decltype(moved)(from);
    std::swap(swapped, copied);
    return moved == from && assigned == from && move_assigned == from && swapped == from &&
           copied == onto;
  };
  auto empty = MakeEmpty();
  auto full = MakeFull();
  return empty != full && all_ways(empty, empty) && all_ways(empty, full) &&
         all_ways(full, empty) && all_ways(full, full);
};

template <class T>
constexpr bool transfers_lists_and_nested_lists() {
  using inner = fixed_list<T, 2>;
  using outer = fixed_list<inner, 3>;
  return transfers<[] { return inner{}; }, [] { return inner{1, 2}; }>() &&
         transfers<[] { return outer{}; }, [] { return outer{inner{}, inner{1}}; }>() &&
         transfers<[] { return outer(1); }, [] { return outer(3, inner{1, 2}); }>();
}

} // namespace fixed_list_cases
