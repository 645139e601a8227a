// Trees that are one long path, through every scheme. The depth is an argument, or GCC would try to
// evaluate the run-time tests while compiling them.
#pragma once

#include <foldsort/schemes.hpp>

#include <cstddef>

namespace chains {

using namespace foldsort::schemes;

template <bool Leftwards>
inline constexpr auto node_step = [](int n, const auto& make) {
  return n == 0 ? make.empty() : make.node(n, Leftwards ? n - 1 : 0, Leftwards ? 0 : n - 1);
};
template <bool Leftwards>
inline constexpr auto leaf_step = [](int n, const auto& make) {
  return n == 0 ? make.leaf(1) : make.branch(Leftwards ? n - 1 : 0, Leftwards ? 0 : n - 1);
};

inline constexpr auto count_node = [](int /*x*/, int l, int r) { return 1 + l + r; };
inline constexpr auto add = [](int l, int r) { return l + r; };
inline constexpr auto itself = [](int x) { return x; };

template <int Most>
using nodes = node_tree<int, std::size_t{Most}>;
template <int Most>
using leaves = leaf_tree<int, std::size_t{Most} + 1>;

template <int Most, bool Leftwards>
constexpr bool nodes_unfold_and_fold(int depth) {
  return hylo<nodes<Most>>(count_node, 0, node_step<Leftwards>, depth) == depth;
}
template <int Most, bool Leftwards>
constexpr bool leaves_unfold_and_fold(int depth) {
  return hylo<leaves<Most>>(add, itself, 0, leaf_step<Leftwards>, depth) == depth + 1;
}
template <int Most, bool Leftwards>
constexpr bool both_deforest(int depth) {
  return deforested_hylo<nodes<Most>>(count_node, 0, node_step<Leftwards>, depth) == depth &&
         deforested_hylo<leaves<Most>>(add, itself, 0, leaf_step<Leftwards>, depth) == depth + 1;
}
template <int Most, bool Leftwards>
constexpr bool leaves_take_para(int depth) {
  const auto branch = [](auto /*left*/, int l, auto /*right*/, int r) { return l + r; };
  return para(branch, itself, 0, unfold<leaves<Most>>(leaf_step<Leftwards>, depth)) == depth + 1;
}
template <int Most, bool Leftwards>
constexpr bool nodes_compare_and_measure(int depth) {
  const auto chain = unfold<nodes<Most>>(node_step<Leftwards>, depth);
  return chain == chain && height(chain) == static_cast<std::size_t>(depth) &&
         is_search_tree(chain) == Leftwards;
}

} // namespace chains
