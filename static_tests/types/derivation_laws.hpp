// What must hold of each derived sort on one list of keys.
#pragma once

#include "static_tests/types/support.hpp"

#include <foldsort/derive.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/schemes.hpp>
#include <foldsort/types.hpp>

#include <boost/hana/sort.hpp>
#include <boost/hana/unpack.hpp>

#include <cstdint>

namespace support {

namespace derive = foldsort::derive;
namespace laws = foldsort::laws;
namespace types = foldsort::types;

template <class Item>
inline constexpr laws::tagged value_of{Item::type::key, Item::type::tag};

template <std::size_t Capacity, class... Items>
constexpr auto values_of(const hana::tuple<Items...>&) {
  return foldsort::fixed_list<laws::tagged, Capacity>{value_of<Items>...};
}

constexpr bool is_in_order(const auto& values) {
  for (std::size_t i = 1; i < values.size(); ++i)
    if (values[i].key < values[i - 1].key) return false;
  return true;
}

// The input's tags are distinct, so finding each of its elements is enough.
constexpr bool has_contents(const auto& values, const auto& input) {
  std::size_t found = 0;
  for (const auto& wanted : input) {
    bool present = false;
    for (const auto& value : values) present = present || value == wanted;
    found += present ? 1 : 0;
  }
  return found == input.size() && values.size() == input.size();
}

// A hash of a tree's shape and tags, which either library's fold can compute.
template <bool HasLeaves>
constexpr std::uint64_t digest(auto fold, auto tag_of, const auto& tree) {
  const auto branch = [](std::uint64_t l, std::uint64_t r) { return (l * l + 1) * 1'000'003 + r; };
  const auto leaf = [=](const auto& x) { return static_cast<std::uint64_t>(tag_of(x)) + 2; };
  if constexpr (HasLeaves) {
    return fold(branch, leaf, std::uint64_t{1}, tree);
  } else {
    const auto node = [=](const auto& x, auto l, auto r) { return branch(leaf(x), branch(l, r)); };
    return fold(node, std::uint64_t{1}, tree);
  }
}

inline constexpr auto tag_of_type = [](auto x) { return decltype(x)::type::tag; };
inline constexpr auto tag_of_value = [](laws::tagged x) { return x.tag; };

template <class Sort, class Twin, std::size_t Capacity, class Xs>
constexpr bool check_derivation() {
  constexpr Xs xs{};
  constexpr auto input = values_of<Capacity>(xs);
  constexpr auto tree = Sort::build(xs, by_key);
  constexpr auto sorted = Sort::deforested(xs, by_key);
  constexpr auto output = values_of<Capacity>(sorted);

  static_assert(same_type(tree, Sort::unfold(xs, by_key)));
  static_assert(same_type(sorted, Sort::by_insertion(xs, by_key)));
  static_assert(same_type(sorted, Sort::by_hylo(xs, by_key)));
  static_assert(is_in_order(output));
  static_assert(has_contents(output, input));

  constexpr bool has_leaves = std::is_same_v<decltype(Sort::empty()), types::empty_leaf>;
  static_assert(output == Twin::deforested(input, laws::by_key));
  static_assert(
      digest<has_leaves>(types::fold, tag_of_type, tree) ==
      digest<has_leaves>(foldsort::schemes::fold, tag_of_value, Twin::build(input, laws::by_key)));
  static_assert(Sort::is_stable == Twin::is_stable);
  if constexpr (Sort::is_stable) static_assert(same_type(sorted, hana::sort(xs, by_key)));

  if constexpr (std::is_same_v<Sort, types::quick_sort>) {
    static_assert(types::is_search_tree(tree, by_key));
  } else {
    static_assert(types::is_balanced(tree));
  }
  if constexpr (std::is_same_v<Sort, types::heap_sort>) static_assert(types::is_heap(tree, by_key));
  return true;
}

template <std::size_t Capacity, class Xs>
constexpr bool check_all_sorts(const Xs&) {
  constexpr auto expected = hana::sort(Xs{}, by_key);
  static_assert(same_type(types::insertion_sort(Xs{}, by_key), expected));
  static_assert(same_type(types::sort(Xs{}, by_key), expected));
  static_assert(values_of<Capacity>(expected) ==
                derive::insertion_sort(values_of<Capacity>(Xs{}), laws::by_key));

  return check_derivation<types::merge_sort, derive::merge_sort, Capacity, Xs>() &&
         check_derivation<types::heap_sort, derive::heap_sort, Capacity, Xs>() &&
         check_derivation<types::quick_sort, derive::quick_sort, Capacity, Xs>() &&
         check_derivation<types::stable_merge_sort, derive::stable_merge_sort, Capacity, Xs>();
}

} // namespace support
