// Puts every in-place algorithm, on every path, through one test body.
#pragma once

#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <doctest/doctest.h>

#include <cstddef>
#include <ranges>
#include <string>
#include <vector>

namespace support {

using foldsort::detail::path;

// What a call promises: positions [from, to) hold what they would hold in the sorted range, nothing
// before them is greater, and nothing after them is less.
struct promise {
  std::ptrdiff_t from;
  std::ptrdiff_t to;
  bool stable;
};

template <path Path, class Test>
void for_each_algorithm_on(Test& test) {
  namespace detail = foldsort::detail;
  const auto run = [&](const std::string& algorithm, auto call) {
    INFO(algorithm, " on the ",
         std::string(Path == path::speed_path  ? "speed"
                     : Path == path::lean_path ? "lean"
                                               : "size"),
         " path");
    test(call);
  };
  run("sort", [](auto& range, auto... order) {
    detail::sort_fn<Path>{}(range, order...);
    return promise{0, std::ssize(range), false};
  });
  run("stable_sort", [](auto& range, auto... order) {
    detail::stable_sort_fn<Path>{}(range, order...);
    return promise{0, std::ssize(range), true};
  });
  run("stable_sort_with", []<class Range>(Range& range, auto... order) {
    std::vector<std::ranges::range_value_t<Range>> scratch(std::size(range) / 3);
    detail::stable_sort_with_fn<Path>{}(range, scratch, order...);
    return promise{0, std::ssize(range), true};
  });
  for (const std::ptrdiff_t share : {2, 600}) { // One on each side of partial_sort's threshold.
    run("partial_sort of 1/" + std::to_string(share), [share](auto& range, auto... order) {
      const std::ptrdiff_t middle = std::ssize(range) / share;
      detail::partial_sort_fn<Path>{}(range, std::begin(range) + middle, order...);
      return promise{0, middle, false};
    });
  }
  run("nth_element", [](auto& range, auto... order) {
    const std::ptrdiff_t nth = std::ssize(range) * 2 / 3;
    detail::nth_element_fn<Path>{}(range, std::begin(range) + nth, order...);
    return promise{nth, std::empty(range) ? nth : nth + 1, false};
  });
}

// Calls `test(call)`, where `call(range, comp, proj)` runs one algorithm and returns its promise.
template <class Test>
void for_each_algorithm(Test test) {
  for_each_algorithm_on<path::speed_path>(test);
  for_each_algorithm_on<path::lean_path>(test);
  for_each_algorithm_on<path::size_path>(test);
}

} // namespace support
