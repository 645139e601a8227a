// Turns each choice of the plan into a table and its calls.
#pragma once

#include "runtime_tests/combinations/factors.hpp"
#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/combinations/plan.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace combinations {

// The types here are told apart by a number alone, because long names are slow to compile.
template <std::size_t Number>
struct levels_in {
  static constexpr choice chosen = plan.at[Number];
  using key = decltype(nth_in<chosen.of[the_key]>(keys));
  using probe = decltype(nth_in<chosen.of[the_probe]>(probes));
  using shape = decltype(nth_in<chosen.of[the_shape]>(shapes));
  using entry = decltype(nth_in<chosen.of[the_entry]>(entries));
  using order = decltype(nth_in<chosen.of[the_order]>(orders));
  using kind = decltype(nth_in<chosen.of[the_row_kind]>(row_kinds));
  static constexpr passing how = forms[chosen.of[the_form]].how;
  static constexpr auto comp = order::comp;
  static constexpr auto proj = kind::template projection<key>;

  static constexpr bool has(std::uint32_t all_of) {
    for (std::size_t f = 0; f != factor_count; ++f)
      if (lacks(factors[f].levels[chosen.of[f]], all_of)) return false;
    return true;
  }
};

// The rows that a shape is made of.
template <std::size_t Number, bool IsFalling = false>
struct source {
  using levels = levels_in<Number>;
  static constexpr std::size_t size = sizes[levels::chosen.of[the_size]].rows;
  static constexpr auto comp = levels::comp;

  static constexpr auto row_at(std::size_t i) {
    const std::size_t place =
        IsFalling ? size - 1 - i : arrangements[levels::chosen.of[the_arrangement]].place(i, size);
    const std::size_t rank = selections[levels::chosen.of[the_selection]].rank(
        levels::order::falls ? size - 1 - place : place, size);
    auto record =
        samples_of<typename levels::key>[levels::order::folds_case && i % 2 == 1 ? ranks + rank
                                                                                 : rank];
    record.tag = static_cast<int>(i);
    return levels::kind::make(record);
  }
  using row = decltype(row_at(0));
  static constexpr auto rows = []<std::size_t... I>(std::index_sequence<I...>) {
    return std::array<row, size>{row_at(I)...};
  }(std::make_index_sequence<size>{});

  struct tag_of {
    constexpr int operator()(const row& each) const { return levels::kind::tag_of(each); }
  };
};

// It inherits `table`, since GCC 14 would take no reference to it as a template argument.
template <std::size_t Number>
struct combination : levels_in<Number>, levels_in<Number>::shape::template of<source<Number>> {
  using falling_without_ties = source<Number, true>;
};

template <std::size_t Number>
void try_combination() {
  using Case = combination<Number>;
  Case::entry::template run<Case>({name_of(plan.at[Number]), Case::key::columns(),
                                   Case::order::falls, Case::order::folds_case,
                                   read_rows<typename Case::kind>(source<Number>::rows),
                                   read_rows<record_row>(samples_of<typename Case::key>)});
}

template <class... All, class... Some>
constexpr std::array<bool, sizeof...(All)> which_of(list<All...> /*all*/, list<Some...> /*some*/) {
  return {one_of<All, Some...>...};
}

template <std::size_t Number, bool IsWanted>
inline constexpr void (*attempt)() = nullptr;
template <std::size_t Number>
inline constexpr void (*attempt<Number, true>)() = try_combination<Number>;

// Tries all the combinations that have one of these keys.
template <const auto& SomeKeys>
void try_combinations() {
  static constexpr auto is_wanted = which_of(keys, SomeKeys);
  []<std::size_t... Number>(std::index_sequence<Number...>) {
    for (void (*const each)() : {attempt<Number, is_wanted[plan.at[Number].of[the_key]]>...})
      if (each != nullptr) each();
  }(std::make_index_sequence<plan.count>{});
}

} // namespace combinations
