// The invariants are folds that pass summaries up, and equality is a loop. Here each meets its
// definition, written as a plain recursion, on every small tree.
#include <foldsort/laws.hpp>
#include <foldsort/schemes.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

using namespace foldsort::schemes;
using foldsort::laws::by_key, foldsort::laws::for_all_trees, foldsort::laws::tagged;

namespace {

template <class View>
bool forks(View t) {
  if constexpr (requires { t.is_leaf(); }) {
    return !t.is_leaf();
  } else {
    return !t.empty();
  }
}

template <class View>
bool has_label(View t) {
  if constexpr (requires { t.is_leaf(); }) {
    return t.is_leaf() && !t.empty();
  } else {
    return !t.empty();
  }
}

bool everywhere(auto t, const auto& rule) {
  return rule(t) && (!forks(t) || (everywhere(t.left(), rule) && everywhere(t.right(), rule)));
}

bool all_keys(auto t, const auto& p) {
  return everywhere(t, [&](auto at) { return !has_label(at) || p(at.label().key); });
}

std::size_t levels(auto t) {
  return forks(t) ? 1 + std::max(levels(t.left()), levels(t.right())) : 0;
}

bool is_level(auto t) {
  return !forks(t) ||
         (levels(t.left()) <= levels(t.right()) + 1 && levels(t.right()) <= levels(t.left()) + 1);
}

} // namespace

TEST_CASE("HEAP and BST") {
  const auto agrees = [](const auto& tree) {
    const auto sides_obey = [&](bool left_is_below) {
      return everywhere(tree.root(), [&](auto t) {
        return t.empty() ||
               (all_keys(t.left(), [&](int y) { return (y < t.label().key) == left_is_below; }) &&
                all_keys(t.right(), [&](int y) { return y >= t.label().key; }));
      });
    };
    return is_heap(tree, by_key) == sides_obey(false) &&
           is_search_tree(tree, by_key) == sides_obey(true);
  };
  CHECK(for_all_trees<node_tree<tagged, 5>>(agrees).holds);
}

TEST_CASE_TEMPLATE("AllT, height and balance", Tree, node_tree<tagged, 5>, leaf_tree<tagged, 5>) {
  const auto agrees = [](const Tree& tree) {
    return all_of([](tagged x) { return x.key != 1; }, tree) ==
               all_keys(tree.root(), [](int key) { return key != 1; }) &&
           height(tree) == levels(tree.root()) &&
           is_balanced(tree) == everywhere(tree.root(), [](auto t) { return is_level(t); });
  };
  CHECK(for_all_trees<Tree>(agrees).holds);
}

TEST_CASE_TEMPLATE("a tree equals its copy and no other", Tree, node_tree<tagged, 3>,
                   leaf_tree<tagged, 3>) {
  std::vector<Tree> earlier;
  const auto is_new = [&](const Tree& tree) {
    const auto equals = [&](const Tree& other) { return tree == other || other == tree; };
    return std::none_of(earlier.begin(), earlier.end(), equals) &&
           tree == earlier.emplace_back(tree.root());
  };
  CHECK(for_all_trees<Tree>(is_new).holds);
}

// Lower case is a step, and upper case the fold.
TEST_CASE("hylo unfolds the whole tree first, and deforested_hylo folds as it goes") {
  std::string calls;
  const auto join = [&](auto... /*parts*/) { return calls += 'J', 0; };
  const auto leaf = [&](int /*label*/) { return calls += 'L', 0; };
  const auto node_step = [&](int n, auto make) {
    return calls += 's', n == 0 ? make.empty() : make.node(n, n - 1, 0);
  };
  const auto leaf_step = [&](int n, auto make) {
    return calls += 's', n == 0 ? make.leaf(n) : make.branch(n - 1, 0);
  };
  const auto calls_of = [&](auto scheme, auto... arguments) {
    return calls.clear(), scheme(arguments...), calls;
  };
  CHECK(calls_of(hylo<node_tree<int, 2>>, join, 0, node_step, 2) == "sssssJJ");
  CHECK(calls_of(deforested_hylo<node_tree<int, 2>>, join, 0, node_step, 2) == "ssssJsJ");
  CHECK(calls_of(hylo<leaf_tree<int, 2>>, join, leaf, 0, leaf_step, 1) == "sssLLJ");
  CHECK(calls_of(deforested_hylo<leaf_tree<int, 2>>, join, leaf, 0, leaf_step, 1) == "ssLsLJ");
}
