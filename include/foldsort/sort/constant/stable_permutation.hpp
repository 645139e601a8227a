// The stable order of some rows: column by column, each by the cheapest kernel that its kind
// allows.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/columns.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/radix.hpp>
#include <foldsort/sort/constant/rank_column.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/text.hpp>
#include <foldsort/sort/runtime/row_number_merge.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// To *refine* a permutation is to sort each group of its tied rows, stably. At first all the rows
// are tied. They are ordered as Comp orders a Key, whose parts Proj reads.
template <marking Marks, class Key, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(permutation<Capacity>& perm, Row* rows, Comp& comp, Proj& proj);

template <marking Marks, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void refine_by_comparing(permutation<Capacity>& perm, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  constant::merge_sort(perm, rows, before);
  if constexpr (Marks == marking::ties) constant::mark_ties(perm, rows, before);
}

// The ways to sort by one column.
enum class method {
  text,       // Measure each text once, and merge.
  radix,      // The rows are numbers.
  unpack,     // Make each tuple once, and sort by its members.
  keys_first, // Make each key once, and sort those.
  sort_key,   // The keys lie in the rows, and their sort key becomes the projection.
  compare,    // Call the projection and the comparator for each comparison.
};

template <class Comp, class Reader, class Row>
consteval method method_for() {
  using Key = key_in<Row*, Reader>;
  using Result = projected_t<Reader, Row*>;
  if constexpr (ordered_as_text<Comp, Key> && borrowed_text<Key>) {
    return method::text;
  } else if constexpr (unpackable<Comp, Key> && !is_identity<Reader>) {
    return method::unpack;
  } else if constexpr (cacheable<Reader, Result> && !is_identity<Reader>) {
    return method::keys_first;
  } else if constexpr (ordered_by_sort_key<Comp, Key> && std::is_lvalue_reference_v<Result>) {
    return method::sort_key;
  } else {
    return ordered_as_number<Comp, Key> && is_identity<Reader> ? method::radix : method::compare;
  }
}

template <marking Marks, std::size_t Capacity, class Row, class Comp, class Reader>
constexpr void refine_by_column(permutation<Capacity>& perm, Row* rows, Comp&& comp,
                                Reader&& read) {
  using Key = key_in<Row*, Reader>;
  using Order = std::remove_cvref_t<Comp>;
  constexpr method way = constant::method_for<Order, std::remove_reference_t<Reader>, Row>();
  if constexpr (way == method::text) {
    constant::text_sort<Marks, falling<Order, Key>, folds_case<Order>>(perm, rows, read);
  } else if constexpr (way == method::radix) {
    constant::radix_sort<Marks, falling<Order, Key>>(perm, rows);
  } else if constexpr (way == method::unpack) {
    scratch<typename unpacked<Key>::type, Capacity> keys(perm.size);
    constant::unpack_each(keys, perm.size, rows, read);
    const auto members = unpacked<Key>::reader();
    constant::refine<Marks, Key>(perm, keys.at + 0, comp, members);
  } else if constexpr (way == method::keys_first) {
    scratch<Key, Capacity> keys(perm.size);
    constant::project_each(keys, perm.size, rows, read);
    constant::refine_by_column<Marks>(perm, keys.at + 0, comp, identity{});
  } else if constexpr (way == method::sort_key && is_identity<std::remove_cvref_t<Reader>>) {
    constant::refine_by_column<Marks>(perm, rows, comp, sort_key<Key>{});
  } else if constexpr (way == method::sort_key) {
    constant::refine_by_column<Marks>(perm, rows, comp, sort_key_after<Reader&, Key>{read});
  } else {
    constant::refine_by_comparing<Marks>(perm, rows, comp, read);
  }
}

// Each column in turn, for as long as any rows are tied.
template <marking Marks, std::size_t Capacity, class Row, class Proj, class First, class... Rest>
constexpr void refine_in_turn(permutation<Capacity>& perm, Row* rows, Proj& proj,
                              plan<First, Rest...>) {
  constexpr bool is_last = sizeof...(Rest) == 0;
  constant::refine_by_column<(is_last ? Marks : marking::ties)>(
      perm, rows, typename First::order{}, detail::reader_of<Row>(proj, typename First::path{}));
  perm.is_fresh = false;
  if constexpr (!is_last) {
    if (perm.has_ties) constant::refine_in_turn<Marks>(perm, rows, proj, plan<Rest...>{});
  }
}

template <marking Marks, class Key, std::size_t Capacity, class Row, class Comp, class Proj>
constexpr void refine(permutation<Capacity>& perm, Row* rows, Comp& comp, Proj& proj) {
  using columns = plan_for<Comp, Key, Proj>;
  if constexpr (!ordered_by_parts<Comp, Key>) {
    constant::refine_by_column<Marks>(perm, rows, comp, proj);
  } else if constexpr (packs_for_free<columns, Proj, Row>) {
    constant::refine_by_column<Marks>(perm, rows, direction<falling<Comp, Key>>{},
                                      rank_after<std::remove_const_t<Proj>, Key>{proj});
  } else {
    constant::refine_in_turn<Marks>(perm, rows, proj, columns{});
  }
}

// Compares two keys, only so that the compiler prints this name if it cannot.
template <class Key>
constexpr void if_its_order_is_not_constexpr_specialise_foldsort_sort_key(const Key& a,
                                                                          const Key& b) {
  static_cast<void>(less(a, b));
}

// At run time the rows are simply compared. The other methods would only cost stack.
template <marking Marks, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void order_at_run_time(permutation<Capacity>& perm, Rows rows, Comp& comp, Proj& proj) {
  auto&& before = detail::row_order(rows, comp, proj);
  scratch<position<Capacity>, Capacity> spare(perm.size);
  runtime::number_in_order(perm.at + 0, spare.at + 0, perm.size, rows, before);
  if constexpr (Marks == marking::ties) constant::mark_ties(perm, rows, before);
}

// Fills `perm` with the numbers of the rows, in stable order. Rows behind an iterator are simply
// compared, since it may give proxies for them.
template <marking Marks = marking::none, std::size_t Capacity, class Rows, class Comp, class Proj>
constexpr void stable_permutation(permutation<Capacity>& perm, Rows rows, Comp& comp, Proj& proj) {
  if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
    return constant::order_at_run_time<Marks>(perm, rows, comp, proj);
  if constexpr (std::is_pointer_v<Rows>) {
    using Key = key_in<Rows, Proj>;
    if constexpr (one_of<Comp, less_fn, greater_fn> && kind_of<Comp, Key> == key_kind::opaque) {
      if (perm.size > 1)
        constant::if_its_order_is_not_constexpr_specialise_foldsort_sort_key<Key>(
            detail::invoke(proj, rows[1]), detail::invoke(proj, rows[0]));
    }
    constant::refine<Marks, Key>(perm, rows, comp, proj);
  } else {
    constant::refine_by_comparing<Marks>(perm, rows, comp, proj);
  }
}

} // namespace foldsort::detail::constant
