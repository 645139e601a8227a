// Equations 3 to 5. A container that obeys 3, and either 4 or 5, sorts.
#pragma once

#include <foldsort/core/fixed_list.hpp> // IWYU pragma: export
#include <foldsort/derive/container.hpp>
#include <foldsort/derive/specification.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/trees.hpp>
#include <foldsort/laws/verdict.hpp>
#include <foldsort/schemes/concepts.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::laws {

/// Whether the empty value of the container `C` gives the empty list: equation 3 of the paper,
/// `C2list empty = []`. The counterexample of the `verdict` is the list that came out.
template <derive::container<tagged, 1, detail::by_key_fn> C, std::size_t N = 1>
constexpr verdict<fixed_list<tagged, N>> starts_empty() {
  const auto listed = C::to_list(C::template empty<tagged, N>(), by_key);
  return {listed.empty(), 1, listed};
}

/// Whether inserting into the container `C` and then listing it equals listing it and then
/// inserting, for the element `x` and for `values`, which must have room. It is one case of
/// equation 4 of the paper: `C2list (istC x c) = insert x (C2list c)`.
template <derive::container<tagged, 1, detail::by_key_fn> C, class Values>
[[nodiscard]] constexpr bool inserts_into(const tagged& x, Values values,
                                          ties rule = ties::any_order) {
  auto listed = C::to_list(values, by_key);
  if (listed.full()) return false; // There was room, so to_list has invented elements.
  derive::detail::insert_in_place(x, listed, by_key);
  C::insert(x, values, by_key);
  return same(C::to_list(values, by_key), listed, rule);
}

/// A `verdict` on whether inserting into the container `C` and then listing it equals listing it
/// and then inserting (equation 4), for every tree of up to `N` nodes or leaves, also those that
/// `C` would never build.
template <derive::container<tagged, 1, detail::by_key_fn> C, std::size_t N>
  requires schemes::any_tree<derive::container_t<C, tagged, N + 1>>
constexpr auto inserts_into_any_tree(ties rule = ties::any_order) {
  return for_all_insertions<derive::container_t<C, tagged, N + 1>>(
      [=](const auto& sample) { return laws::inserts_into<C>(sample.element, sample.into, rule); });
}

/// A `verdict` on whether inserting into the container `C` and then listing it equals listing it
/// and then inserting (equation 4), for each of `samples`, which must have room, with each of
/// `elements`. The counterexample is the first that fails, so put small samples first.
template <derive::container<tagged, 1, detail::by_key_fn> C, any_table Samples, any_table Elements>
constexpr auto inserts_into_each(const Samples& samples, const Elements& elements,
                                 ties rule = ties::any_order) {
  verdict<insertion<foldsort::detail::row_t<Samples>>> found;
  const auto law = [=](const auto& sample) {
    return laws::inserts_into<C>(sample.element, sample.into, rule);
  };
  for (const auto& values : samples)
    for (const tagged& x : elements)
      if (!detail::try_case(found, law, {x, values})) return found;
  return found;
}

/// A `verdict` on whether inserting into the container `C` and then listing it equals listing it
/// and then inserting, for the values that insertion itself builds (equation 5). It tries every
/// list `x:xs` of up to `N` elements, and inserts `x` into `foldr istC empty xs`. The
/// counterexample is that list.
template <derive::container<tagged, 1, detail::by_key_fn> C, std::size_t N>
constexpr verdict<fixed_list<tagged, N>> inserts_into_built(ties rule = ties::any_order) {
  return for_all_lists<N>([=](const fixed_list<tagged, N>& list) {
    auto values = C::template empty<tagged, N>();
    for (std::size_t i = list.size(); i > 1; --i) C::insert(list[i - 1], values, by_key);
    return list.empty() || laws::inserts_into<C>(list[0], std::move(values), rule);
  });
}

} // namespace foldsort::laws
