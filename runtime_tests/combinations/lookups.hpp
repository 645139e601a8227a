// Puts the probes of a combination to every member of a table.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/combinations/probes.hpp"
#include "runtime_tests/combinations/rows.hpp"
#include "runtime_tests/combinations/values.hpp"

#include <array>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>

namespace combinations {

// From a map's value or an index's row.
template <class Kind, class Table>
int tag_of_found(const auto& found) {
  if constexpr (requires { typename Table::mapped_type; })
    return tag_in(found);
  else
    return Kind::tag_of(found);
}

template <class Kind, class Table, class Probe>
oracle::answer ask(const Table& table, const Probe& probe) {
  const auto first = table.begin(); // NOLINT(readability-qualified-auto): not always a pointer.
  const auto range = table.equal_range(probe);
  oracle::answer found{table.find(probe) - first,
                       table.lower_bound(probe) - first,
                       table.upper_bound(probe) - first,
                       range.first - first,
                       range.second - first,
                       table.count(probe),
                       table.contains(probe),
                       {}};
  if constexpr (requires { table.at(probe); })
    if (found.contains) found.tags.push_back(tag_of_found<Kind, Table>(table.at(probe)));
  if constexpr (requires { table.get_if(probe); }) {
    const auto* const there = table.get_if(probe);
    found.tags.push_back(there == nullptr ? oracle::no_tag : tag_of_found<Kind, Table>(*there));
  }
  if constexpr (requires { table.value_or(probe, Kind::fallback); }) {
    const int tag = tag_in(table.value_or(probe, Kind::fallback));
    found.tags.push_back(tag == tag_in(Kind::fallback) ? oracle::no_tag : tag);
  }
  if constexpr (requires { table.longest_prefix(probe); }) {
    const auto completions = table.equal_prefix_range(probe);
    found.by_prefix = {table.longest_prefix(probe) - first, completions.first - first,
                       completions.second - first};
  }
  return found;
}

template <class Table, class... Parts>
oracle::answer ask_in_braces(const Table& table, const Parts&... parts) {
  const auto first = table.begin(); // NOLINT(readability-qualified-auto): not always a pointer.
  const auto range = table.equal_range({parts...});
  return {table.find({parts...}) - first,
          table.lower_bound({parts...}) - first,
          table.upper_bound({parts...}) - first,
          range.first - first,
          range.second - first,
          table.count({parts...}),
          table.contains({parts...}),
          {}};
}

template <class Case, class Table>
oracle::answer ask_for_sample(const void* table, std::size_t sample) {
  using Key = typename Case::key;
  return ask<typename Case::kind>(*static_cast<const Table*>(table),
                                  std::invoke(Key::projection, samples_of<Key>[sample]));
}

// In a pair or a tuple, as std::tie would have what cannot be copied.
template <class T>
using held = std::conditional_t<std::is_copy_constructible_v<T>, T, const T&>;

template <class Case, class Table, class... Parts, std::size_t... Nth>
oracle::answer ask_by_parts(const Table& table, const oracle::key& probe,
                            std::index_sequence<Nth...>) {
  using Kind = typename Case::kind;
  if constexpr (Case::how == passing::braced) {
    return ask_in_braces(table, made<Parts>(probe[Nth]).value...);
  } else if constexpr (sizeof...(Parts) == 1) {
    return ask<Kind>(table, made<Parts>(probe[Nth]).value...);
  } else {
    return ask<Kind>(table, typename Case::key::template probe<held<Parts>...>(
                                made<Parts>(probe[Nth]).value...));
  }
}

template <class Case, class Table, class... Parts>
oracle::answer ask_for_value(const void* table, const oracle::key& probe) {
  return ask_by_parts<Case, Table, Parts...>(*static_cast<const Table*>(table), probe,
                                             std::index_sequence_for<Parts...>{});
}

template <class Case, class Table, class First, class... Rest>
void look_up_by(const oracle::trial& given, const Table& table, list<First, Rest...> /*parts*/) {
  using Probe = typename Case::probe;
  if constexpr (std::is_same_v<Probe, own_key>) {
    expect_answers_to_samples(given, {&table, nullptr, ask_for_sample<Case, Table>});
  } else if constexpr (Case::how == passing::first_part && sizeof...(Rest) != 0) {
    look_up_by<Case>(given, table, list<First>{});
  } else {
    expect_answers_to_probes(given,
                             {column_of<typename Probe::template type<First>>(),
                              column_of<typename Probe::template type<Rest>>()...},
                             {&table,
                              ask_for_value<Case, Table, typename Probe::template type<First>,
                                            typename Probe::template type<Rest>...>,
                              nullptr});
  }
}

// Checks the rows of a table, and its lookups at run time.
template <class Case>
void examine(const oracle::trial& given, const char* call, const auto& table) {
  expect_sorted(given, call, read_rows<typename Case::kind>(table));
  if (!table.empty())
    expect_ends(given, read_row<typename Case::kind>(table.front()),
                read_row<typename Case::kind>(table.back()));
  look_up_by<Case>(given, table, typename Case::key::types{});
}

// Checks the rows of a constant table, and its lookups at run time and in constant evaluation.
template <class Case, const auto& Table>
void examine_constant(const oracle::trial& given, const char* call) {
  examine<Case>(given, call, Table);
  if constexpr (std::is_same_v<typename Case::probe, own_key>) {
    using Key = typename Case::key;
    static constexpr auto places = [] {
      std::array<std::ptrdiff_t, ranks> all{};
      for (std::size_t i = 0; i != ranks; ++i)
        all[i] = Table.find(std::invoke(Key::projection, samples_of<Key>[i])) - Table.begin();
      return all;
    }();
    expect_places_of_samples(given, {places.begin(), places.end()});
  }
}

} // namespace combinations
