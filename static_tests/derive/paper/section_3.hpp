// Section 3 and table 5: the laws of the schemes, on sample algebras. The algebras hash what they
// are given, in order, so an argument in the wrong place cannot pass by luck.
#pragma once

#include "static_tests/derive/paper/claims.hpp"

#include <cstddef>
#include <cstdint>

namespace paper {

using hash = std::uint64_t;
inline constexpr hash hash_empty = 17;
constexpr hash hash_branch(hash l, hash r) { return (l * 1'000'003 ^ l >> 7U) + r * 7'919 + 1; }
constexpr hash hash_leaf(tagged x) {
  return static_cast<hash>(x.key) * 64 + static_cast<hash>(x.tag);
}
constexpr hash hash_cons(tagged x, hash rest) { return hash_branch(hash_leaf(x), rest); }
constexpr hash hash_node(tagged x, hash l, hash r) { return hash_cons(x, hash_branch(l, r)); }

// Unicity says that the equations have just one solution. So a scheme must equal the function that
// is those equations, written with plain recursion.
constexpr hash foldr_equations(const tagged* x, const tagged* end) {
  return x == end ? hash_empty : hash_cons(*x, foldr_equations(x + 1, end));
}
constexpr bool foldr_solves_its_equations(const list& xs) {
  return schemes::foldr(hash_cons, hash_empty, xs) == foldr_equations(xs.begin(), xs.end());
}
HOLDS(unicity_of_foldr, foldr_solves_its_equations);

// h is a sum of hashes, which forgets the order: h (insert x l) = g' x (h l).
constexpr bool foldr_fuses(const list& xs) {
  const auto g = [](tagged x, hash sum) { return hash_cons(x, 0) + sum; };
  const auto h = [&](const list& l) { return schemes::foldr(g, hash{0}, l); };
  const bool premise = xs.empty() || h(insert(xs[0], tail(xs))) == g(xs[0], h(tail(xs)));
  return premise && h(schemes::foldr(insert, list{}, xs)) == schemes::foldr(g, hash{0}, xs);
}
HOLDS(fusion_of_foldr, foldr_fuses);

// Sample steps, which cut a list where its first key says.
struct seed {
  const tagged* first;
  int size;
};
constexpr seed whole(const list& xs) { return {xs.data(), static_cast<int>(xs.size())}; }

inline constexpr auto node_step = [](seed s, const auto& make) {
  if (s.size == 0) return make.empty();
  const int cut = s.first->key % s.size;
  return make.node(*s.first, seed{s.first + 1, cut}, seed{s.first + 1 + cut, s.size - 1 - cut});
};
inline constexpr auto leaf_step = [](seed s, const auto& make) {
  if (s.size == 0 || (s.size == 1 && s.first->key == 2)) return make.empty();
  if (s.size == 1) return make.leaf(*s.first);
  const int cut = 1 + s.first->key % (s.size - 1);
  return make.branch(seed{s.first, cut}, seed{s.first + cut, s.size - cut});
};

// h x = case g x of ...: the equations of a hylomorphism, and so of an unfold seen through a hash.
struct by_recursion {
  static constexpr hash empty() { return hash_empty; }
  static constexpr hash leaf(tagged x) { return hash_leaf(x); }
  constexpr hash node(tagged x, seed l, seed r) const;
  constexpr hash branch(seed l, seed r) const;
};
constexpr hash by_recursion::node(tagged x, seed l, seed r) const {
  return hash_node(x, node_step(l, *this), node_step(r, *this));
}
constexpr hash by_recursion::branch(seed l, seed r) const {
  return hash_branch(leaf_step(l, *this), leaf_step(r, *this));
}

constexpr hash hash_of(node_tree::view t) {
  return t.empty() ? hash_empty : hash_node(t.label(), hash_of(t.left()), hash_of(t.right()));
}
constexpr hash hash_of(leaf_tree::view t) {
  if (!t.is_leaf()) return hash_branch(hash_of(t.left()), hash_of(t.right()));
  return t.empty() ? hash_empty : hash_leaf(t.label());
}

template <class Tree, const auto& Step>
constexpr bool unfold_solves_its_equations(const list& xs) {
  return hash_of(schemes::unfold<Tree>(Step, whole(xs)).root()) == Step(whole(xs), by_recursion{});
}
HOLDS(unicity_of_unfold_on_node_trees, unfold_solves_its_equations<node_tree, node_step>);
HOLDS(unicity_of_unfold_on_leaf_trees, unfold_solves_its_equations<leaf_tree, leaf_step>);

constexpr bool node_fold_solves_its_equations(const node_tree& t) {
  return schemes::fold(hash_node, hash_empty, t) == hash_of(t.root());
}
constexpr bool leaf_fold_solves_its_equations(const leaf_tree& t) {
  return schemes::fold(hash_branch, hash_leaf, hash_empty, t) == hash_of(t.root());
}
HOLDS(unicity_of_fold_on_node_trees, node_fold_solves_its_equations);
HOLDS(unicity_of_fold_on_leaf_trees, leaf_fold_solves_its_equations);

template <class Tree, const auto& Step, auto... Algebra>
constexpr bool deforests(const list& xs) {
  return schemes::hylo<Tree>(Algebra..., hash_empty, Step, whole(xs)) ==
         schemes::deforested_hylo<Tree>(Algebra..., hash_empty, Step, whole(xs));
}
HOLDS(deforestation_of_node_trees, deforests<node_tree, node_step, hash_node>);
HOLDS(deforestation_of_leaf_trees, deforests<leaf_tree, leaf_step, hash_branch, hash_leaf>);

using subtree = leaf_tree::view;

constexpr hash hash_para(subtree left, hash l, subtree right, hash r) {
  return hash_branch(hash_branch(hash_of(left), l), hash_branch(hash_of(right), r));
}
constexpr hash para_equations(subtree t) {
  if (t.is_leaf()) return hash_of(t);
  return hash_para(t.left(), para_equations(t.left()), t.right(), para_equations(t.right()));
}
constexpr bool para_solves_its_equations(const leaf_tree& t) {
  return schemes::para(hash_para, hash_leaf, hash_empty, t) == para_equations(t.root());
}
HOLDS(unicity_of_para, para_solves_its_equations);

// h doubles, and h (f l l' r r') = a l (h l') r (h r').
constexpr bool para_fuses(const leaf_tree& t) {
  const auto f = [](subtree left, hash l, subtree, hash r) { return hash_of(left) + 3 * l + r; };
  const auto a = [](subtree left, hash l, subtree, hash r) {
    return 2 * hash_of(left) + 3 * l + r;
  };
  const auto b = [](tagged x) { return 2 * hash_leaf(x); };
  return 2 * schemes::para(f, hash_leaf, hash_empty, t) == schemes::para(a, b, 2 * hash_empty, t);
}
HOLDS(fusion_of_para, para_fuses);

// Table 5 prints fusion as an equivalence. With h the identity, these two are equal on every tree,
// although the premise fails.
inline constexpr auto zero = [](const auto&...) { return 0; };
inline constexpr auto product = [](const auto&, int l, const auto&, int r) { return l * r; };
constexpr bool both_are_zero(const leaf_tree& t) {
  return schemes::para(zero, zero, 0, t) == schemes::para(product, zero, 0, t);
}
HOLDS(fusion_of_para_has_no_converse, both_are_zero);
FACT(fusion_of_para_has_no_converse_premise,
     zero(leaf_tree{}, 1, leaf_tree{}, 1) != product(leaf_tree{}, 1, leaf_tree{}, 1));

} // namespace paper
