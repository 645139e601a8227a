#include <foldsort/schemes.hpp>

#include "runtime_tests/support/failure.hpp"
#include "static_tests/schemes/chains.hpp"

#include <doctest/doctest.h>

#include <memory>
#include <string>
#include <type_traits>

using namespace foldsort::schemes;

TEST_CASE_TEMPLATE("a chain 100,000 deep fits the ordinary stack", Leftwards, std::true_type,
                   std::false_type) {
  int depth = 100'000;
  CHECK(chains::nodes_unfold_and_fold<100'000, Leftwards::value>(depth));
  CHECK(chains::leaves_unfold_and_fold<100'000, Leftwards::value>(depth));
  CHECK(chains::both_deforest<100'000, Leftwards::value>(depth));
  CHECK(chains::leaves_take_para<100'000, Leftwards::value>(depth));
  CHECK(chains::nodes_compare_and_measure<100'000, Leftwards::value>(depth));
}

TEST_CASE("seeds, labels and results may own memory, and need not be copyable") {
  using box = std::unique_ptr<int>;
  const auto step = [](box n, auto make) {
    if (*n == 0) return make.empty();
    return make.node(std::make_unique<int>(*n), std::make_unique<int>(*n - 1),
                     std::make_unique<int>(0));
  };
  const auto show = [](const box& x, const std::string& l, const std::string& r) {
    return "(" + l + std::to_string(*x) + r + ")";
  };
  using tree = node_tree<box, 2>;
  CHECK(hylo<tree>(show, std::string("."), step, std::make_unique<int>(2)) == "((.1.)2.)");
  CHECK(deforested_hylo<tree>(show, std::string("."), step, std::make_unique<int>(2)) ==
        "((.1.)2.)");
}

TEST_CASE("a broken precondition names its cause") {
  using support::failure_of;
  using nodes = node_tree<int, 2>;
  using leaves = leaf_tree<int, 2>;
  const std::string outgrew = "schemes: the tree outgrew its capacity";
  const std::string no_part = "schemes: this tree has no such label or subtree";

  CHECK(failure_of([] { return unfold<nodes>(chains::node_step<true>, 2); }).empty());
  CHECK(failure_of([] { return unfold<nodes>(chains::node_step<true>, 3); }) == outgrew);
  CHECK(failure_of([] { return unfold<nodes>(chains::node_step<false>, -1); }) == outgrew);
  CHECK(failure_of([] { return unfold<leaves>(chains::leaf_step<true>, 2); }) == outgrew);
  CHECK(failure_of([] { return nodes{1, {2}, {3}}; }) == outgrew);
  CHECK(failure_of([] { return leaves{{}, {{}, {}}}; }) == outgrew);
  CHECK(failure_of([] { return nodes{}.root().label(); }) == no_part);
  CHECK(failure_of([] { return leaves{1}.root().left().empty(); }) == no_part);
  CHECK(failure_of([] { return leaves{{1}, {2}}.root().label(); }) == no_part);
}

TEST_CASE("a step is stopped at its second call of make, or for making none") {
  int returned = 0;
  const auto fails = [&](int calls, auto call) {
    returned = 0;
    const auto step = [&](int /*seed*/, auto make) {
      for (; returned != calls; ++returned) call(make);
    };
    return support::failure_of([&] { return unfold<leaf_tree<int, 4>>(step, 0); }) ==
           "schemes: a step must call exactly one member of `make`";
  };
  const auto stop = [](auto make) { make.empty(); };
  CHECK(fails(0, stop));
  CHECK(fails(40, stop));
  CHECK(returned == 1);
  CHECK(fails(40, [](auto make) { make.branch(0, 0); }));
  CHECK(returned == 1);
}
