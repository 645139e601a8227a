// The sorts of section 2, clause by clause, as plain recursions on lists. They share nothing with
// the library, so that it has something to be compared with.
#pragma once

#include "static_tests/derive/paper/notation.hpp"

#include <cstddef>

namespace paper::programs {

// The head is stored last, which makes `:` and `tail` cheap.
struct seq {
  tagged items[capacity];
  std::size_t size;
};
constexpr tagged head(const seq& xs) { return xs.items[xs.size - 1]; }
constexpr seq tail(seq xs) { return xs.items[--xs.size] = {}, xs; }
constexpr seq cons(tagged x, seq xs) { return xs.items[xs.size++] = x, xs; }
constexpr seq append(seq xs, seq ys) {
  return xs.size == 0 ? ys : cons(head(xs), append(tail(xs), ys));
}

constexpr seq from_list(const list& xs) {
  seq made{};
  for (const tagged *x = xs.end(), *const first = xs.begin(); x != first;)
    made.items[made.size++] = *--x;
  return made;
}
constexpr list as_list(const seq& xs) {
  list made;
  for (std::size_t i = xs.size; i != 0; --i) made.emplace_back(xs.items[i - 1]);
  return made;
}

struct halves {
  seq left, right;
};
struct root_and_halves {
  tagged root;
  seq left, right;
};

constexpr seq merge(seq xs, seq ys) {
  if (xs.size == 0) return ys;
  if (ys.size == 0) return xs;
  return head(xs).key <= head(ys).key ? cons(head(xs), merge(tail(xs), ys))
                                      : cons(head(ys), merge(xs, tail(ys)));
}

constexpr halves maux(seq xs) {
  if (xs.size == 0) return {};
  const halves rest = maux(tail(xs));
  return {cons(head(xs), rest.right), rest.left};
}
constexpr seq msort(seq xs) {
  if (xs.size < 2) return xs;
  const halves made = maux(xs);
  return merge(msort(made.left), msort(made.right));
}

constexpr root_and_halves haux(tagged x, seq ys) {
  if (ys.size == 0) return {x, {}, {}};
  const root_and_halves rest = haux(head(ys), tail(ys));
  if (x.key < rest.root.key) return {x, cons(rest.root, rest.right), rest.left};
  return {rest.root, cons(x, rest.right), rest.left};
}
constexpr seq hsort(seq xs) {
  if (xs.size == 0) return xs;
  const root_and_halves made = haux(head(xs), tail(xs));
  return cons(made.root, merge(hsort(made.left), hsort(made.right)));
}

// Section 2 sends h left if h <= x, and section 7 if h < x.
enum class section { two, seven };

template <section From>
constexpr halves qaux(tagged x, seq xs) {
  if (xs.size == 0) return {};
  const tagged h = head(xs);
  const halves rest = qaux<From>(x, tail(xs));
  if (From == section::two ? h.key <= x.key : h.key < x.key)
    return {cons(h, rest.left), rest.right};
  return {rest.left, cons(h, rest.right)};
}
template <section From>
constexpr seq qsort(seq xs) {
  if (xs.size == 0) return xs;
  const halves made = qaux<From>(head(xs), tail(xs));
  return append(qsort<From>(made.left), cons(head(xs), qsort<From>(made.right)));
}

constexpr list run(seq (*program)(seq), const list& xs) { return as_list(program(from_list(xs))); }

} // namespace paper::programs
