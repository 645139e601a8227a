// Either tree in Graphviz's DOT language.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/draw/detail/pen.hpp>
#include <foldsort/draw/detail/walk.hpp>
#include <foldsort/schemes/concepts.hpp>

#include <utility>

namespace foldsort::draw {
namespace detail {

struct dot_fn {
  /// Writes `tree` to `out` as a Graphviz digraph, and returns the end of what it wrote.
  template <schemes::any_tree Tree, std::output_iterator<char> Out,
            class Label = foldsort::detail::identity>
  constexpr Out operator()(const Tree& tree, Out out, Label label = {}) const {
    pen<format::dot, Out> page(std::move(out));
    page.write("digraph {\n  ordering=out;\n");
    detail::walk(tree, [&](place at, typename Tree::view subtree) {
      page.write("  n"), page.number(at.id);
      if (at.holds == kind::label) {
        page.write(" [label=\""), page.label(foldsort::detail::invoke(label, subtree.label()));
        page.write("\"];\n");
      } else {
        page.write(at.holds == kind::empty ? " [shape=square, label=\"\", width=0.1, height=0.1];\n"
                                           : " [shape=point, width=0.1];\n");
      }
      if (at.depth == 0) return;
      page.write("  n"), page.number(at.parent), page.write(" -> n"), page.number(at.id);
      page.write(";\n");
    });
    page.write("}\n");
    return page.lift();
  }
};

} // namespace detail

/// `dot(tree, out, label)` writes the tree as a Graphviz digraph to the output iterator `out`, and
/// returns the iterator. A point is a branch and a small square an empty tree. `label`, if given,
/// makes an integer, a character or text from an element.
inline constexpr detail::dot_fn dot{};

} // namespace foldsort::draw
