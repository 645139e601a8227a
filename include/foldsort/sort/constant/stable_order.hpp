// The stable permutation of some rows, by the cheapest kernel that their keys allow.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/natural_order.hpp>
#include <foldsort/sort/constant/radix.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/text.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// Whether a copy can stand in for what the projection returns. A reference to a class might be to a
// base, and the comparator might know it.
template <class Proj, class Result, class Key = std::remove_cvref_t<Result>>
concept cacheable = constant_default<Key> && std::is_trivially_copyable_v<Key> &&
                    std::is_trivially_assignable_v<Key&, Result> &&
                    (!std::is_reference_v<Result> || std::is_scalar_v<Key> ||
                     std::is_member_object_pointer_v<Proj>);

template <std::size_t Nth, class Proj>
struct member_of_key {
  template <class Row>
  constexpr auto operator()(Row& row) const {
    using std::get;
    return get<Nth>(detail::invoke(proj, row));
  }
  Proj& proj;
};

template <std::size_t Capacity, std::size_t Last, class Rows, class Comp, class Proj>
constexpr void refine_by_members(permutation<Capacity>& order, std::size_t size, Rows rows,
                                 Comp& comp, Proj& proj);

// Stably reorders `order` by comp and proj, for constant evaluation.
template <std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void refine(permutation<Capacity>& order, std::size_t size, Rows rows, Comp& comp,
                      Proj& proj) {
  using Result = decltype(detail::invoke(proj, rows[0]));
  using Key = std::remove_cvref_t<Result>;
  if constexpr (by_text<Comp, Key>) {
    constant::text_sort<Capacity, descending<Comp, Key>>(order, size, rows, proj);
  } else if constexpr (by_members<Comp, Key>) {
    // A name in front mostly settles the order alone, and text is the dearest kind of key.
    if constexpr (by_text<Comp, std::remove_cv_t<std::tuple_element_t<0, Key>>>) {
      member_of_key<0, Proj> name{proj};
      if (constant::text_sort<Capacity, descending<Comp, Key>>(order, size, rows, name)) return;
    }
    constant::refine_by_members<Capacity, std::tuple_size<Key>::value - 1>(order, size, rows, comp,
                                                                           proj);
  } else if constexpr (is_identity<Proj> && by_radix<Comp, Key>) {
    constant::radix_sort<Capacity, Key, descending<Comp, Key>>(order, size, rows);
  } else if constexpr (!is_identity<Proj> && cacheable<Proj, Result>) {
    scratch<Key, Capacity> keys(size);
    for (std::size_t i = 0; i != size; ++i) keys.at[i] = detail::invoke(proj, rows[i]);
    identity same;
    constant::refine<Capacity>(order, size, keys.at, comp, same);
  } else {
    auto&& before = detail::row_order(comp, proj);
    constant::merge_sort<Capacity>(order, size, rows, before);
  }
}

// The last member first, as a radix sort takes its digits.
template <std::size_t Capacity, std::size_t Last, class Rows, class Comp, class Proj>
constexpr void refine_by_members(permutation<Capacity>& order, std::size_t size, Rows rows,
                                 Comp& comp, Proj& proj) {
  member_of_key<Last, Proj> member{proj};
  constant::refine<Capacity>(order, size, rows, comp, member);
  if constexpr (Last != 0)
    constant::refine_by_members<Capacity, Last - 1>(order, size, rows, comp, proj);
}

template <std::size_t Capacity>
constexpr void start_in_order(permutation<Capacity>& order, std::size_t size) {
  for (position<Capacity> i = 0; i != size; ++i) order.at[i] = i;
}

// Fills `order` with the numbers of the rows, in stable order. At run time the shortcuts would only
// cost stack, so there it is always the merge.
template <std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void stable_order(permutation<Capacity>& order, std::size_t size, const Row* rows,
                            Comp& comp, Proj& proj) {
  constant::start_in_order<Capacity>(order, size);
  if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
    constant::refine<Capacity>(order, size, rows, comp, proj);
  } else {
    auto&& before = detail::row_order(comp, proj);
    constant::merge_sort<Capacity>(order, size, rows, before);
  }
}

} // namespace foldsort::detail::constant
