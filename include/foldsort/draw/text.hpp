// Either tree as indented text.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/draw/detail/pen.hpp>
#include <foldsort/draw/detail/walk.hpp>
#include <foldsort/schemes/concepts.hpp>

#include <utility>

namespace foldsort::draw {
namespace detail {

struct text_fn {
  /// Writes a line to `out` for each node, left subtree first, and returns the end of what it
  /// wrote.
  template <schemes::any_tree Tree, std::output_iterator<char> Out,
            class Label = foldsort::detail::identity>
  constexpr Out operator()(const Tree& tree, Out out, Label label = {}) const {
    pen<format::text, Out> page(std::move(out));
    fixed_list<bool, Tree::capacity()> went_right;
    detail::walk(tree, [&](place at, typename Tree::view subtree) {
      if (at.depth != 0) {
        went_right.resize(at.depth - 1);
        for (const bool right : went_right) page.write(right ? "    " : "|   ");
        page.write(at.is_right ? "`-- " : "|-- ");
        went_right.push_back(at.is_right);
      }
      if (at.holds == kind::label) {
        page.label(foldsort::detail::invoke(label, subtree.label()));
      } else {
        page.write(at.holds == kind::empty ? '.' : '*');
      }
      page.write('\n');
    });
    return page.lift();
  }
};

} // namespace detail

/// `text(tree, out, label)` writes a line for each node, left subtree first, and returns `out`.
/// `*` is a branch and `.` an empty tree. `label`, if given, makes an integer, a character or text
/// from an element.
inline constexpr detail::text_fn text{};

} // namespace foldsort::draw
