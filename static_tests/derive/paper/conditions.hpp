// Section 4's argument, which is about any container at all: isortC equals isort if and only if
// equations 3 and 5 hold, and equation 4 implies equation 5. Here each of the four statements is
// decided on its own, for sound containers and for faulty ones, and then they are compared.
#pragma once

#include "static_tests/derive/paper/claims.hpp"
#include "static_tests/derive/paper/equations.hpp"

#include <cstddef>

namespace paper {

struct statements {
  bool equation_3, equation_4, equation_5, equals_isort;

  constexpr bool operator==(const statements&) const = default;
};

// Whether `law` holds of all arguments with just `size` elements among them.
constexpr bool holds_with(std::size_t size, auto law) {
  const auto holds_on = [&](const auto& keys) {
    const list xs = slice(keys.begin(), keys.end());
    return holds_on_each(&xs, 1, law, exhaustively{size < 2 ? 1 : size - 1});
  };
  return laws::detail::each_list<true, 5>(size, holds_on);
}

// The argument is an induction on the list, so it must be right at each size on the way. Then the
// statements must be as expected, which shows that both sides of each implication do occur.
template <class C, ties Rule>
constexpr bool bears_out_section_4(statements expected) {
  statements found{to_list<C>(C::template empty<tagged, capacity>()).empty(), true, true, true};
  for (std::size_t size = 0; size <= (at_run_time ? 5 : 3); ++size) {
    found.equation_4 = found.equation_4 && holds_with(size, &equation_4<C, Rule>);
    found.equation_5 = found.equation_5 && holds_with(size, &equation_5<C, Rule>);
    found.equals_isort =
        found.equals_isort && holds_with(size, &equals_isort<derive::sort_right_to_left<C>, Rule>);
    if (found.equals_isort != (found.equation_3 && found.equation_5)) return false;
    if (found.equation_3 && found.equation_4 && !found.equals_isort) return false;
  }
  return found == expected;
}

struct starts_with_an_element : merge_sort {
  template <class T, std::size_t N>
  static constexpr schemes::leaf_tree<T, N> empty() {
    return {T{0, 9}};
  }
};

struct drops_the_third : merge_sort {
  static constexpr void insert(const auto& x, auto& t, auto comp) {
    if (t.size() != 2) merge_sort::insert(x, t, comp);
  }
};

// The insert of one sound container and the to_list of another.
struct lists_a_heap_in_order : heap_sort {
  static constexpr auto to_list(const auto& t, auto comp) { return quick_sort::to_list(t, comp); }
};

inline constexpr statements all_hold{true, true, true, true};
inline constexpr statements all_but_4{true, false, true, true};
inline constexpr statements only_3{true, false, false, false};

FACT(equations_3_and_4_suffice_on_leaf_trees, bears_out_section_4<merge_sort, plain>(all_hold));
FACT(equations_3_and_4_suffice_with_ties, bears_out_section_4<stable_merge_sort, exact>(all_hold));
FACT(equations_3_and_4_suffice_on_node_trees,
     bears_out_section_4<derive::order_blind<heap_sort>, plain>(all_hold));
FACT(equations_3_and_5_suffice_on_heaps, bears_out_section_4<heap_sort, plain>(all_but_4));
FACT(equations_3_and_5_suffice_on_search_trees, bears_out_section_4<quick_sort, plain>(all_but_4));

FACT(equation_3_is_necessary,
     bears_out_section_4<starts_with_an_element, plain>({false, true, true, false}));
FACT(equation_5_is_necessary, bears_out_section_4<drops_the_third, plain>(only_3) &&
                                  bears_out_section_4<lists_a_heap_in_order, plain>(only_3));
FACT(equation_5_is_necessary_with_ties, bears_out_section_4<merge_sort, exact>(only_3) &&
                                            bears_out_section_4<heap_sort, exact>(only_3) &&
                                            bears_out_section_4<quick_sort, exact>(only_3));

} // namespace paper
