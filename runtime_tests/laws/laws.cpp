#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>

using namespace foldsort::laws;
namespace derive = foldsort::derive;
namespace schemes = foldsort::schemes;

namespace {

std::string show(const tagged& x) { return std::to_string(x.key); }

} // namespace

// With the counts, which are known, this shows that none is missing either.
TEST_CASE("no list comes twice") {
  std::set<std::string> seen;
  const auto found = for_all_lists<6>([&](const auto& xs) {
    std::string keys;
    for (const tagged& x : xs) keys += show(x);
    return seen.insert(keys).second;
  });
  CHECK(found.holds);
  CHECK(found.cases == 634 + 4683);
}

TEST_CASE("no tree comes twice") {
  std::set<std::string> seen;
  const auto branch = [](const std::string& l, const std::string& r) { return "(" + l + r + ")"; };
  const auto node = [&](tagged x, const auto& l, const auto& r) { return show(x) + branch(l, r); };
  const auto nodes = for_all_trees<schemes::node_tree<tagged, 4>>(
      [&](const auto& t) { return seen.insert(schemes::fold(node, std::string("."), t)).second; });
  const auto leaves = for_all_trees<schemes::leaf_tree<tagged, 4>>([&](const auto& t) {
    return seen.insert(schemes::fold(branch, show, std::string("_"), t)).second;
  });
  CHECK((nodes.holds && leaves.holds));
  CHECK(nodes.cases == 73 + 14 * 75);
  CHECK(leaves.cases == 60 + 5 * (1 + 4 + 6 * 3 + 4 * 13 + 75));
}

TEST_CASE("the judge accepts what insertion sort gives, and nothing else") {
  const auto agrees = [](const auto& xs) {
    const auto expected = derive::insertion_sort(xs, by_key);
    const auto by_tag = [](tagged a, tagged b) { return a.tag < b.tag; };
    auto output = xs;
    const auto sorter = [&](auto& range, auto /*comp*/) { range = output; };
    const auto key_at = [&](int i) { return xs.data()[i].key; };
    do {
      auto range = xs;
      if (detail::sorts_one<ties::same_order>(sorter, range, key_at) != (output == expected) ||
          detail::sorts_one<ties::any_order>(sorter, range, key_at) !=
              same(output, expected, ties::any_order))
        return false;
    } while (std::next_permutation(output.begin(), output.end(), by_tag));
    return true;
  };
  CHECK(for_all_lists<5>(agrees).holds);
}

TEST_CASE("larger sizes") {
  const auto derived = [](auto& xs, auto comp) { xs = derive::quick_sort::deforested(xs, comp); };
  CHECK(sorts_stably<7>(derived).holds);
  CHECK(inserts_into_built<derive::quick_sort, 6>().holds);
  CHECK(inserts_into_any_tree<derive::merge_sort, 4>().holds);

  const auto wrong_from_six = [](auto& xs, auto comp) {
    std::sort(xs.begin(), xs.begin() + std::min<std::size_t>(xs.size(), 5), comp);
  };
  CHECK(sorts<7>(wrong_from_six).counterexample.size() == 6);
}
