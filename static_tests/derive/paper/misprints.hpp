// The checks bite: two of the paper's definitions, taken as printed, compile and do not sort.
#pragma once

#include "static_tests/derive/paper/claims.hpp"

#include <cstddef>

namespace paper {

constexpr auto in_place(const auto& form) {
  return [&](auto& xs, auto comp) { xs = form(xs, comp); };
}

// Table 3: the last clause of istH calls istBST.
struct heap_as_printed : heap_sort {
  template <class T, std::size_t N>
  static constexpr void insert(const T& x, schemes::node_tree<T, N>& t, auto comp) {
    if (t.empty()) return heap_sort::insert(x, t, comp);
    const T y = t.root().label();
    schemes::node_tree<T, N> r = t.root().right();
    if (comp(x, y)) {
      insert(y, r, comp), t = {x, r, t.root().left()};
    } else {
      quick_sort::insert(x, r, comp), t = {y, r, t.root().left()};
    }
  }
};
FACT(istH_as_printed_does_not_sort,
     derive::sort_right_to_left<heap_as_printed>(foldsort::fixed_list{1, 0, 2, 3}) ==
         foldsort::fixed_list{0, 2, 3, 1});
FACT(istH_as_printed_is_rejected,
     laws::sorts<4>(in_place(derive::sort_right_to_left<heap_as_printed>)).counterexample.size() ==
         4);
FACT(istH_as_printed_breaks_equation_5, !laws::inserts_into_built<heap_as_printed, 4>());

// Section 7: the first guard of qaux exchanges a and b.
inline constexpr auto unfold_as_printed = []<class List>(const List& xs, auto comp) {
  const auto g = [&](const List& ys, const auto& make) {
    if (ys.empty()) return make.empty();
    List a;
    List b;
    for (std::size_t i = ys.size() - 1; i != 0; --i) {
      const bool goes_left = comp(ys[i], ys[0]);
      b.insert(b.begin(), ys[i]);
      if (goes_left) a.swap(b);
    }
    return make.node(ys[0], a, b);
  };
  return schemes::unfold<schemes::node_tree<typename List::value_type, List::capacity()>>(g, xs);
};
inline constexpr auto quicksort_as_printed = [](const auto& xs, auto comp) {
  return quick_sort::to_list(unfold_as_printed(xs, comp), comp);
};
FACT(qaux_as_printed_does_not_sort,
     quicksort_as_printed(foldsort::fixed_list{1, 0, 0}, foldsort::less) ==
         foldsort::fixed_list{0, 1, 0});
FACT(qaux_as_printed_is_rejected,
     laws::sorts<4>(in_place(quicksort_as_printed)).counterexample.size() == 3);
FACT(qaux_as_printed_breaks_proposition_7,
     unfold_as_printed(of("1a 0b 0c"), by_key) != quick_sort::build(of("1a 0b 0c"), by_key));

} // namespace paper
