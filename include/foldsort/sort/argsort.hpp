// The permutation that sorts a table.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/judging/judge.hpp>   // IWYU pragma: export
#include <foldsort/core/detail/table_algorithm.hpp> // IWYU pragma: export
#include <foldsort/sort/constant/stable_permutation.hpp>

#include <cstddef>

namespace foldsort {
namespace detail {

struct argsort_algorithm {
  template <class Table, class Comp, class Proj>
  static constexpr auto apply(const Table& table, Comp& comp, Proj& proj) {
    const std::size_t size = detail::size_of(table);
    constant::permutation<capacity_v<Table>> perm(size);
    constant::stable_permutation(perm, detail::rows_of(table), comp, proj);
    detail::require_order<scrutiny::sorted>(perm, size, detail::rows_of(table), comp, proj);
    typename traits_of<Table>::template with<std::size_t> result{};
    if constexpr (!traits_of<Table>::always_full) result.resize(size);
    std::size_t* const out = result.data();
    for (std::size_t i = 0; i != size; ++i) out[i] = perm.at[i];
    return result;
  }
};

} // namespace detail

/// `argsort(table, comp, proj)`: the row numbers in stable order, so that
/// `table[argsort(table)[i]]` is `sorted(table)[i]`. They come as `std::size_t`, in the container
/// that `sorted` would return.
inline constexpr detail::table_algorithm<detail::argsort_algorithm> argsort{};

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
