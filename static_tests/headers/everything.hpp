// Every header, and a use of every part.
#pragma once

#include <foldsort/draw.hpp>
#include <foldsort/foldsort.hpp>
#include <foldsort/types.hpp>

#include <iterator>
#include <string>
#include <tuple>

// A user's globals, which GCC must not accuse our parameters of shadowing.
extern int a, b, comp, count, first, i, last, left, n, other, row, rows, tree, value, values, x;

bool second_unit_agrees(const void* address_of_sorted);

// On run-time data, so that each unit emits the code and the linker has to merge it.
inline bool uses_every_part() {
  using namespace foldsort;
  using list = fixed_list<double, 40>;
  list shuffled;
  list expected;
  for (int k = 0; k != 40; ++k) shuffled.push_back(k * 7 % 40), expected.push_back(k);

  const auto gives_expected = [&](auto sort_in_place) {
    list copy = shuffled;
    sort_in_place(copy);
    return copy == expected;
  };
  const auto select_each = [](list& xs) {
    for (double* nth = xs.begin(); nth != xs.end(); ++nth) nth_element(nth, nth, xs.end());
  };

  std::string picture;
  draw::text(derive::heap_sort::build(fixed_list{2, 1}), std::back_inserter(picture));

  return gives_expected(sort) && gives_expected(stable_sort) && gives_expected(select_each) &&
         gives_expected([](list& xs) { partial_sort(xs, xs.end()); }) &&
         sorted_unique(shuffled) == expected && derive::merge_sort::by_hylo(shuffled) == expected &&
         laws::sorts_stably<3>(stable_sort) && !check_sorted(shuffled) &&
         make_set({shuffled[1], shuffled[0]}).contains(7) && picture.starts_with("1\n") &&
         types::heap_sort::by_hylo(boost::hana::tuple_c<int, 2, 1>) ==
             boost::hana::tuple_c<int, 1, 2> &&
         std::is_same_v<types::canonical_t<std::tuple<int, int>>, std::tuple<int>>;
}
