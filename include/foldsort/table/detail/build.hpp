// Sorts the rows of a map or a set, and refuses a repeated key.
#pragma once

#include <foldsort/check/detail/call_shapes.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/table/detail/arguments.hpp>
#include <foldsort/table/detail/directory/building.hpp>
#include <foldsort/table/detail/lossless.hpp>
#include <foldsort/table/detail/sorted_table.hpp>

#include <array>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort {

template <class Key, class Value, std::size_t N, class Comp>
class sorted_map;
template <class Key, std::size_t N, class Comp>
class sorted_set;

} // namespace foldsort

namespace foldsort::detail {

// The type that the caller named, or else the table's own.
template <class Named, class Found>
using named_or = std::conditional_t<std::is_void_v<Named>, std::remove_const_t<Found>, Named>;

// The report for a table of these rows. Arguments that do not fit are left to the `static_assert`s
// of arguments.hpp.
template <table_kind Kind, class Key, class Table>
struct table_report : std::type_identity<report<>> {};
template <table_kind Kind, class Key, readable_table Table>
  requires(Kind == table_kind::set) || map_row<row_t<Table>>
struct table_report<Kind, Key, Table>
    : std::type_identity<report_on<named_or<Key, typename row_layout<Kind, row_t<Table>>::key>>> {};

template <table_kind Kind, class Key, class Table>
using report_for_table = typename table_report<Kind, Key, std::remove_cvref_t<Table>>::type;

// With more keys than this, hashing would take steps from the sort, and fewer rows would fit one
// evaluation.
template <class Key>
inline constexpr std::size_t most_hashed_at_once = threshold(2048, 20);
template <rankable Key>
inline constexpr std::size_t most_hashed_at_once<Key> = threshold(16'384, 22);
template <any_text Key>
inline constexpr std::size_t most_hashed_at_once<Key> =
    threshold(4096 / sizeof(character_of<Key>), 20);

template <class Comp, class Key, std::size_t N>
concept is_hashed_at_once = !std::is_same_v<directory_for<Comp, Key, N>, no_directory> &&
                            N <= most_hashed_at_once<compared_as<Comp, Key>>;

// The projection from a Row to its Key, when a row of a braced list holds a class that is derived
// from Key, or that converts to it. `Member` leads to that: it is `first` for a map.
template <class Key, class Row, auto Member>
struct converting_projection {
  using Converted =
      std::conditional_t<std::is_base_of_v<Key, key_t<decltype(Member), Row>>, const Key&, Key>;

  constexpr Converted operator()(const Row& row) const {
    if constexpr (is_identity<std::remove_cvref_t<decltype(Member)>>) {
      return row;
    } else {
      return row.*Member;
    }
  }
};

// The projection from a Row to the key of a Result.
template <class Result, class Row>
constexpr auto key_projection() {
  using Key = typename Result::key_type;
  if constexpr (!requires { typename Result::mapped_type; }) {
    return std::conditional_t<std::is_same_v<const Row, const Key>, identity,
                              converting_projection<Key, Row, identity{}>>{};
  } else if constexpr (std::is_same_v<const std::remove_reference_t<typename Row::first_type>,
                                      const Key>) {
    return &Row::first;
  } else {
    return converting_projection<Key, Row, &Row::first>{};
  }
}

// Up to this many keys are copied out of their rows, so that one instance of the sort serves every
// small table with that Key, whatever its values and its size. To instantiate the sort is most of a
// small map's compile time.
inline constexpr std::size_t most_copied_keys = threshold(32, 5);

// `keys` are the rows, or copies of their keys.
template <class Result, std::size_t Capacity, bool WithDirectory, class Rows, class Keys,
          class Comp, class Proj, class Report>
constexpr Result build_from_keys(Rows rows, Keys keys, const Comp& given, Proj proj,
                                 Report& report) {
  using Key = typename Result::key_type;
  constexpr std::size_t size = Result::size();
  Comp comp = given;
  constant::permutation<Capacity> perm(size);
  const finding found = constant::sort_and_find_repeat<scrutiny::searched>(perm, keys, comp, proj);
  // In constant evaluation the report's destructor raises the error.
  if (!report.template note<Comp>(found, keys, proj) && !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
    fail(found.kind == fault::repeated_key
             ? "make_map or make_set: a key is repeated"
             : "make_map or make_set: the comparator is not a strict order");
  const ordered_rows<Rows, constant::permutation<Capacity>> source{rows, perm};
  if constexpr (!WithDirectory) {
    return Result(source, given);
  } else {
    if constexpr (has_integer_keys<Comp, Key>) { // Consecutive keys are found by subtraction.
      if (detail::are_consecutive<Comp, Key>(detail::invoke(proj, keys[perm.at[0]]),
                                             detail::invoke(proj, keys[perm.at[size - 1]]), size))
        return Result(source, given);
    }
    using Directory = directory_for<Comp, Key, size>;
    return Result(source, given,
                  detail::build_directory<Directory, size, Comp, Key>(keys, perm, proj));
  }
}

inline constexpr std::size_t most_built_on_the_stack = threshold(128, 10);

// Builds a larger table at run time. The sort and the directory never use the stack at the same
// time, and the directory is filled inside the result, so the whole takes no more than the sort.
struct directory_filler {
  template <class Result, class Rows, class Comp, class Proj, class Report>
  static constexpr Result build(Rows rows, const Comp& comp, Proj proj, Report& report) {
    auto table = sort_rows<Result>(rows, comp, proj, report);
    fill(table);
    return table;
  }

private:
  template <class Result, class Rows, class Comp, class Proj, class Report>
  FOLDSORT_DETAIL_OWN_FRAME static constexpr Result sort_rows(Rows rows, const Comp& comp,
                                                              Proj proj, Report& report) {
    return detail::build_from_keys<Result, Result::size(), false>(rows, rows, comp, proj, report);
  }

  template <class Key, class Row, std::size_t N, class Comp>
  static constexpr void fill(sorted_table<Key, Row, N, Comp>& table) {
    if constexpr (has_integer_keys<Comp, Key>) {
      if (detail::are_consecutive<Comp, Key>(table.key_at(0), table.key_at(N - 1), N)) return;
    }
    detail::fill_directory<N, Comp, Key>(
        table.directory_, table.begin(),
        [](const Row& row) -> const Key& { return detail::key_of_row<Key>(row); });
  }
};

// The name is for the compiler to print when it runs out of steps.
template <class Result, class Rows, class Comp, class Report>
constexpr Result if_too_large_use_sorted_map_v_or_sorted_set_v(Rows rows, const Comp& comp,
                                                               Report& report) {
  using Key = std::remove_const_t<typename Result::key_type>;
  constexpr std::size_t size = Result::size();
  constexpr bool is_hashed = is_hashed_at_once<Comp, Key, size>;
  detail::require_lossless<typename Result::value_type>(rows, size);
  const auto proj = detail::key_projection<Result, row_in<Rows>>();
  if constexpr (size <= most_copied_keys && has_words<Comp, Key> &&
                (rankable<Key> || borrowed_text<Key>) && !has_sort_key<Key>) {
    Key keys[most_copied_keys]{};
    for (std::size_t i = 0; i != size; ++i) keys[i] = detail::invoke(proj, rows[i]);
    return detail::build_from_keys<Result, most_copied_keys, is_hashed>(rows, keys + 0, comp,
                                                                        identity{}, report);
  } else {
    if constexpr (is_hashed && size > most_built_on_the_stack) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
        return directory_filler::build<Result>(rows, comp, proj, report);
    }
    return detail::build_from_keys<Result, size, is_hashed>(rows, rows, comp, proj, report);
  }
}

template <table_kind Kind, class Key, class Value, std::size_t N, class Comp>
struct table_of : std::type_identity<sorted_set<Key, N, Comp>> {};
template <class Key, class Value, std::size_t N, class Comp>
struct table_of<table_kind::map, Key, Value, N, Comp>
    : std::type_identity<sorted_map<Key, Value, N, Comp>> {};

// After a failed assertion these two return something to go on with, so that it is the only error.
template <table_kind Kind, class Key, class Value, std::size_t N, class Rows, class Comp,
          class Report>
constexpr auto build_from_rows(Rows rows, const Comp& comp, Report& report) {
  if constexpr (accepts_keys<Key, const Comp>() && accepts_values<Value>()) {
    using Result = typename table_of<Kind, Key, Value, N, Comp>::type;
    return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Result>(rows, comp, report);
  } else {
    return true;
  }
}

// Key and Value are void unless the caller has named them.
template <table_kind Kind, class Key, class Value, class Table, class Comp, class Report>
constexpr auto build_from_table(const Table& table, const Comp& comp, Report& report) {
  if constexpr (detail::accepts_fixed_table<Kind, Table>()) {
    using fields = row_layout<Kind, row_t<Table>>;
    return detail::build_from_rows<Kind, named_or<Key, typename fields::key>,
                                   named_or<Value, typename fields::value>, capacity_v<Table>>(
        detail::rows_of(table), comp, report);
  } else {
    return true;
  }
}

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void wrong_number_of_rows_for_this_table() {
  fail("sorted_map or sorted_set: the number of rows is not the N of its type");
}

template <class Result, class Row, class Comp, class Report>
constexpr Result build_from_list(std::initializer_list<Row> rows, const Comp& comp,
                                 Report& report) {
  if (rows.size() != Result::size()) detail::wrong_number_of_rows_for_this_table();
  return detail::if_too_large_use_sorted_map_v_or_sorted_set_v<Result>(rows.begin(), comp, report);
}

} // namespace foldsort::detail
