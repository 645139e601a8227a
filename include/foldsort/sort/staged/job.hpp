// A *job* is a type that names a constant table, a comparator and a projection. It also knows how
// many rows one evaluation can take on.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/cut_text.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/thresholds.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::staged {

// Beyond this the compilers need more memory than we can expect a machine to have.
inline constexpr std::uint32_t most_rows = 1'048'576;

struct workload {
  std::size_t leaf;  // How many rows one evaluation sorts.
  std::size_t piece; // How many it merges or checks.
};

// An evaluation that runs out of steps cannot recover. So if we do not know what a comparison
// costs, an evaluation makes only about 2,000, and each may take 500 statements of Clang's budget.
inline constexpr workload unknown_price{.leaf = threshold(has_small_budget ? 32 : 256),
                                        .piece = portion(2048)};

// Whether the compiler compares this column of a key in a step or so.
template <class Column, class Key>
constexpr bool is_quick([[maybe_unused]] const Key& key) {
  using Value = typename Column::value;
  if constexpr (Column::kind != key_kind::text || folds_case<typename Column::order>) {
    return Column::kind == key_kind::number;
  } else if constexpr (borrowed_text<Value> && std::is_same_v<character_of<Value>, char> &&
                       !std::is_array_v<Value>) {
    return detail::can_memcmp(detail::text_of(typename Column::path{}(key)));
  } else {
    return false;
  }
}

// The workload for keys whose cost we know: numbers and plain text, read without a call. The
// figures are measured, and leave a margin below the limits of GCC and Clang.
template <class Rows, class Proj, class... Columns>
constexpr workload workload_for([[maybe_unused]] Rows rows, [[maybe_unused]] std::size_t size,
                                [[maybe_unused]] Proj proj, plan<Columns...>) {
  using Key = key_t<Proj, row_in<Rows>>;
  constexpr std::uint32_t count = sizeof...(Columns);
  constexpr std::uint32_t piece = is_composite_key<Key> ? 4096 / count : 8192;
  // A tuple's own `<` takes many steps for each member.
  if constexpr (!std::is_pointer_v<Rows> || is_tuple<Key> ||
                !(free_reader<reader_t<Columns, Proj, row_in<Rows>>> && ...)) {
    return unknown_price;
  } else if constexpr (plan<Columns...>::all_numbers) {
    return rankable<Key> ? workload{portion(49152), portion(32768)}
                         : workload{portion(40960 / count), portion(2 * piece)};
  } else {
    // GCC reads literals quickly, and other text slowly. Only the first and last rows are tried.
    const bool all_quick =
        size != 0 && ((staged::is_quick<Columns>(detail::invoke(proj, rows[0])) &&
                       staged::is_quick<Columns>(detail::invoke(proj, rows[size - 1]))) &&
                      ...);
    return all_quick ? workload{portion(9000 / count), portion(piece)} : unknown_price;
  }
}

template <const auto& Table, auto Comp, auto Proj>
struct job {
  using comp_type = std::remove_cvref_t<decltype(Comp)>;
  using proj_type = std::remove_cvref_t<decltype(Proj)>;
  using row = row_t<decltype(Table)>;
  using key = key_t<proj_type, row>;

  static constexpr const auto& table = Table;
  static constexpr bool is_array = traits_of<decltype(Table)>::is_array;
  static constexpr comp_type comp = Comp;
  static constexpr proj_type proj = Proj;
  static constexpr auto rows = detail::rows_of(Table);
  static constexpr std::size_t size = detail::size_of(Table);
  static constexpr workload load =
      staged::workload_for(rows, size, Proj, plan_for<comp_type, key, proj_type>{});
};

// Whether the table is just an array of integers, in their natural order or its mirror.
template <class Job>
concept sorts_bare_integers = Job::is_array && is_identity<typename Job::proj_type> &&
                              std::is_integral_v<typename Job::row> &&
                              ordered_as_number<typename Job::comp_type, typename Job::row>;

// Always true. What counts is whether the call is a constant expression.
template <class Row>
constexpr bool can_be_read(const Row& row) {
  if constexpr (std::is_array_v<Row>) {
    return staged::can_be_read(row[0]);
  } else if constexpr (std::is_trivially_copy_constructible_v<Row>) {
    [[maybe_unused]] const Row copy(row);
  }
  return true;
}

// Whether the compiler can read the rows: it can copy the first, or else compare two keys. The
// second test is for a row with a `mutable` member, which cannot be copied but can be sorted.
template <const auto& Table, auto Comp, auto Proj>
concept is_constant = requires {
  requires std::bool_constant<(detail::size_of(Table) == 0 ||
                               staged::can_be_read(detail::rows_of(Table)[0]))>::value;
} || requires {
  typename std::bool_constant<static_cast<bool>(
      detail::invoke(Comp, detail::invoke(Proj, detail::rows_of(Table)[detail::size_of(Table) - 1]),
                     detail::invoke(Proj, detail::rows_of(Table)[0])))>;
};

template <const auto& Table, class Comp, auto Proj>
struct cut_text_scanner {
  // To a comparison, cut text is a repeat of what stands before its terminator.
  static constexpr finding scan(std::size_t first, std::size_t count) {
    auto proj = Proj;
    const bool is_cut =
        detail::has_cut_text<Comp>(detail::rows_of(Table), first, first + count, proj);
    return {is_cut ? fault::repeated_key : fault::none};
  }
};

// Whether Comp would see all that is in the keys which Proj takes from this table.
template <const auto& Table, class Comp, auto Proj>
consteval bool sees_whole_keys() {
  using Key = key_t<std::remove_cvref_t<decltype(Proj)>, row_t<decltype(Table)>>;
  constexpr std::size_t width = text_arrays<Comp, Key>::width;
  if constexpr (width == 0) {
    return true;
  } else {
    constexpr std::size_t step = unknown_price.piece / (width / 32 + 1) + 1;
    return !is_fault(
        first_fault<cut_text_scanner<Table, Comp, Proj>, 0, detail::size_of(Table), step>::value);
  }
}

// Whether the arguments of a `_v` form fit together, and the compiler can read the whole table and
// has the memory for it. A caller that has tested the arguments itself says that they Fit.
template <const auto& Table, auto Comp, auto Proj,
          bool Fit = detail::accepts<std::remove_cvref_t<decltype(Table)>,
                                     std::remove_cvref_t<decltype(Comp)>,
                                     std::remove_cvref_t<decltype(Proj)>>()>
consteval bool accepts_job() {
  if constexpr (!Fit) {
    return false;
  } else if constexpr (constexpr bool is_readable = is_constant<Table, Comp, Proj>; !is_readable) {
    static_assert(is_readable,
                  "foldsort: the compiler cannot read this table: declare it constexpr, not const");
    return false;
  } else if constexpr (constexpr bool fits = detail::size_of(Table) <= most_rows; !fits) {
    static_assert(fits, "foldsort: a constant table may have at most 1,048,576 rows; sort a larger "
                        "one with a generator, or in place at run time");
    return false;
  } else {
    constexpr bool is_whole = sees_whole_keys<Table, std::remove_cvref_t<decltype(Comp)>, Proj>();
    static_assert(is_whole, FOLDSORT_DETAIL_CUT_TEXT);
    return is_whole;
  }
}

} // namespace foldsort::detail::staged
