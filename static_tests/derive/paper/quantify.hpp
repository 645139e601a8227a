// "For all arguments". A law is a function of elements, lists and trees. Given one list, this deals
// its elements out among the law's parameters in every way: every cut, and every shape of tree.
// Over all lists up to a length, that is every case with that many elements in total.
#pragma once

#include "static_tests/derive/paper/notation.hpp"

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace paper {

// Makes every choice.
struct exhaustively {
  std::size_t most_nodes;     // Or leaves, in one tree.
  bool only_extremes = false; // Of trees, only those with no label or with the most.

  constexpr bool choose(std::uint64_t count, const auto& then) const {
    for (std::uint64_t choice = 0; choice != count; ++choice)
      if (!then(choice)) return false;
    return true;
  }
};

// Calls `then` with each Value that holds just the `size` elements at `first`.
template <class Value>
constexpr bool each_value(const tagged* first, std::size_t size, auto& how, const auto& then) {
  const auto each_shape = [&](std::size_t forks, std::uint32_t filled) {
    if constexpr (schemes::any_tree<Value>)
      return how.choose(laws::detail::catalan(forks), [&](std::uint64_t rank) {
        return then(laws::detail::grow<Value>({forks, rank}, filled, first));
      });
  };
  if (schemes::any_tree<Value> && how.only_extremes && size != 0 && size != how.most_nodes)
    return true;
  if constexpr (std::is_same_v<Value, list>) {
    return then(slice(first, first + size));
  } else if constexpr (std::is_same_v<Value, node_tree>) {
    return size > how.most_nodes || each_shape(size, 0);
  } else {
    // Each empty leaf goes anywhere among the leaves so far.
    const auto add_empty_leaves = [&](const auto& self, std::size_t leaves, std::uint32_t filled,
                                      std::size_t from) -> bool {
      return (leaves == 0 || each_shape(leaves - 1, filled)) &&
             (leaves == how.most_nodes || how.choose(leaves + 1 - from, [&](std::uint64_t offset) {
               const auto at = from + static_cast<std::size_t>(offset);
               const std::uint32_t before = filled & ((1U << at) - 1);
               return self(self, leaves + 1, before | (filled ^ before) << 1U, at + 1);
             }));
    };
    return size > how.most_nodes || add_empty_leaves(add_empty_leaves, size, (1U << size) - 1, 0);
  }
}

template <class Parameter, class... Rest>
constexpr bool deal_out(const tagged* first, std::size_t size, auto& how, const auto& law) {
  const auto take = [&](std::size_t count, const Parameter& value) {
    if constexpr (sizeof...(Rest) == 0) {
      return law(value);
    } else {
      return deal_out<Rest...>(first + count, size - count, how,
                               [&](const Rest&... rest) { return law(value, rest...); });
    }
  };
  if constexpr (std::is_same_v<Parameter, tagged>) {
    return size == 0 || (sizeof...(Rest) == 0 && size != 1) || take(1, *first);
  } else if constexpr (sizeof...(Rest) == 0) {
    return each_value<Parameter>(first, size, how, law);
  } else {
    return how.choose(size + 1, [&](std::uint64_t choice) {
      const auto count = static_cast<std::size_t>(choice);
      return each_value<Parameter>(first, count, how,
                                   [&](const Parameter& value) { return take(count, value); });
    });
  }
}

// Notes where each element of an argument lies, under its tag.
constexpr void locate(tagged& x, tagged** places) { places[x.tag] = &x; }
constexpr void locate(list& xs, tagged** places) {
  for (tagged& x : xs) locate(x, places);
}
constexpr void locate(node_tree& t, tagged** places) {
  for (auto& node : schemes::detail::access::storage(t).nodes) locate(node.label, places);
}
constexpr void locate(leaf_tree& t, tagged** places) {
  locate(schemes::detail::access::storage(t).labels, places);
}

// Tries `count` lists of one length, tagged by position. To build the arguments costs as much as
// many a law, so each deal is built once, and then only its keys change.
template <class... Parameters>
constexpr bool holds_on_each(const list* lists, std::size_t count, bool (*law)(Parameters...),
                             exhaustively how) {
  const std::size_t size = lists->size();
  const auto with_each_list = [&](std::remove_cvref_t<Parameters>... arguments) {
    tagged* places[capacity]{};
    (locate(arguments, places), ...);
    for (const list* xs = lists; xs != lists + count; ++xs) {
      const tagged* const items = xs->data();
      for (std::size_t i = 0; i != size; ++i) places[i]->key = items[i].key;
      if (!law(arguments...)) return false;
    }
    return true;
  };
  return deal_out<std::remove_cvref_t<Parameters>...>(lists->data(), size, how, with_each_list);
}

constexpr bool holds_on_each(const list* lists, std::size_t count, bool (*law)(const list&),
                             exhaustively /*how*/) {
  for (std::size_t i = 0; i != count; ++i)
    if (!law(lists[i])) return false;
  return true;
}

template <class... Parameters>
constexpr bool takes_a_tree(bool (* /*law*/)(Parameters...)) {
  return (schemes::any_tree<std::remove_cvref_t<Parameters>> || ...);
}

} // namespace paper
