#include <foldsort/draw.hpp>

#include "static_tests/schemes/chains.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <iterator>
#include <string>

TEST_CASE("a label function may return a temporary string") {
  std::string page;
  foldsort::draw::text(foldsort::schemes::node_tree<double, 2>{1.5, {}, {2.5}},
                       std::back_inserter(page),
                       [](double x) { return std::to_string(x).substr(0, 3); });
  CHECK(page == "1.5\n|-- .\n`-- 2.5\n");
}

TEST_CASE("a deep tree is drawn whole") {
  int depth = 50'000;
  std::string page;
  foldsort::draw::dot(chains::unfold<chains::nodes<50'000>>(chains::node_step<true>, depth),
                      std::back_inserter(page));
  CHECK(std::ranges::count(page, '>') == 2 * (depth - 1));
}
