// The entry points. Each makes its calls on the table of a combination, and has the oracle judge
// them.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/lookups.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/combinations/rows.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort/argsort.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_unique.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

namespace combinations {

// What a call needs if it looks nothing up; if it makes a map or a set; and if it does so of a
// table that it takes as an argument.
inline constexpr std::uint32_t no_lookups = own_probes | whole_probes;
inline constexpr std::uint32_t for_maps = map_rows | storable_key | whole_probes;
inline constexpr std::uint32_t for_make = for_maps | fixed_length;

struct copies {
  static constexpr level about{"copies", 0, no_lookups | bounded_length};
  template <class Case>
  static void run(const oracle::trial& given) {
    static constexpr auto all = foldsort::sorted(Case::table, Case::comp, Case::proj);
    static constexpr auto numbers = foldsort::argsort(Case::table, Case::comp, Case::proj);
    static constexpr auto distinct = foldsort::sorted_unique(Case::table, Case::comp, Case::proj);
    expect_sorted(given, "sorted", read_rows<typename Case::kind>(all));
    expect_row_numbers(given, "argsort", {numbers.data(), numbers.data() + numbers.size()});
    expect_sorted_unique(given, "sorted_unique", read_rows<typename Case::kind>(distinct));
  }
};

struct staged_copies {
  static constexpr level about{"staged copies", 0, no_lookups};
  template <class Case>
  static void run(const oracle::trial& given) {
    expect_sorted(
        given, "sorted_v",
        read_rows<typename Case::kind>(foldsort::sorted_v<Case::table, Case::comp, Case::proj>));
    expect_sorted_unique(given, "sorted_unique_v",
                         read_rows<typename Case::kind>(
                             foldsort::sorted_unique_v<Case::table, Case::comp, Case::proj>));
  }
};

constexpr oracle::verdict verdict_of(foldsort::finding found, bool check_passed) {
  using foldsort::fault;
  using oracle::verdict;
  return {found.kind == fault::none             ? verdict::passed
          : found.kind == fault::out_of_order   ? verdict::out_of_order
          : found.kind == fault::repeated_key   ? verdict::repeated_key
          : found.kind == fault::only_in_first  ? verdict::only_in_first
          : found.kind == fault::only_in_second ? verdict::only_in_second
                                                : verdict::other,
          found.row, found.other_row, check_passed};
}

// A check that fails does not compile, so the compiler runs its quiet twin.
struct checks {
  static constexpr level about{"checks", 0, no_lookups};
  template <class Case>
  static void run(const oracle::trial& given) {
    constexpr auto sorted = foldsort::diagnose_sorted(Case::table, Case::comp, Case::proj);
    constexpr auto strict = foldsort::diagnose_strictly_sorted(Case::table, Case::comp, Case::proj);
    constexpr auto unique = foldsort::diagnose_unique(Case::table, Case::comp, Case::proj);
    expect_descent(given, "check_sorted", false,
                   verdict_of(sorted, foldsort::check_sorted(Case::table, Case::comp, Case::proj)));
    expect_descent(
        given, "check_strictly_sorted", true,
        verdict_of(strict, foldsort::check_strictly_sorted(Case::table, Case::comp, Case::proj)));
    expect_repeat(given, "check_unique",
                  verdict_of(unique, foldsort::check_unique(Case::table, Case::comp, Case::proj)));
  }
};

struct checks_of_pairs {
  static constexpr level about{"checks of permutation, subset and order", 0, no_lookups};
  template <class Case>
  static void run(const oracle::trial& given) {
    constexpr bool is_an_order = foldsort::check_order(Case::table, Case::comp, Case::proj);
    expect_true(given, "check_order", is_an_order);
    // They are a permutation of the table unless it has ties.
    static constexpr const auto& other = Case::falling_without_ties::rows;
    constexpr auto found =
        foldsort::diagnose_permutation(Case::table, other, Case::comp, Case::proj);
    expect_permutation(
        given, "check_permutation", read_rows<typename Case::kind>(other),
        verdict_of(found, foldsort::check_permutation(Case::table, other, Case::comp, Case::proj)));
    constexpr auto missing =
        foldsort::diagnose_subset(other, Case::table, Case::comp, Case::proj, Case::proj);
    expect_superset(given, "check_subset", read_rows<typename Case::kind>(other),
                    verdict_of(missing, foldsort::check_subset(other, Case::table, Case::comp,
                                                               Case::proj, Case::proj)));
  }
};

// Each of these is true or a compile error. Their errors are tested in static_tests/must_fail.
struct staged_checks {
  static constexpr level about{"staged checks", 0, no_lookups | passes_a_check};
  template <class Case>
  static void run(const oracle::trial& /*given*/) {
    if constexpr (Case::has(rising_keys))
      static_assert(foldsort::check_sorted_v<Case::table, Case::comp, Case::proj>);
    if constexpr (Case::has(rising_keys | distinct_keys))
      static_assert(foldsort::check_strictly_sorted_v<Case::table, Case::comp, Case::proj>);
    if constexpr (Case::has(distinct_keys))
      static_assert(foldsort::check_unique_v<Case::table, Case::comp, Case::proj>);
    static_assert(foldsort::check_subset_v<Case::table, Case::falling_without_ties::rows,
                                           Case::comp, Case::proj, Case::proj>);
  }
};

template <class Case, class... Key>
constexpr auto make_map_or_set() {
  if constexpr (!Case::has(tagged_rows))
    return foldsort::make_set<Key...>(Case::table, Case::comp);
  else
    return foldsort::make_map<Key...>(Case::table, Case::comp);
}
template <class Case>
inline constexpr auto constant_map_or_set = make_map_or_set<Case>();

struct constant_maps {
  static constexpr level about{"constant maps", 0, for_make | distinct_keys};
  template <class Case>
  static void run(const oracle::trial& given) {
    examine_constant<Case, constant_map_or_set<Case>>(given, "make_map or make_set");
  }
};

// One with a repeated key is never searched, so it must not use up a kind of probe.
template <label Name, std::uint32_t Needs>
struct run_time_maps {
  static constexpr level about{Name.text, 0, for_make | Needs};
  template <class Case>
  static void run(const oracle::trial& given) {
    expect_built_unless_repeated(given, [](const oracle::trial& same) {
      // Keeps the compiler from evaluating it.
      auto* volatile make = +[] { return make_map_or_set<Case>(); };
      examine<Case>(same, "make_map or make_set", make());
    });
  }
};

// As a table of views or of strings sees its keys.
inline oracle::trial without_pointers(oracle::trial given) {
  given.columns[0].may_be_null = given.columns[0].may_be_null && given.columns.size() != 1;
  return given;
}

struct string_maps {
  static constexpr level about{"maps of std::string", 0,
                               for_make | one_c_string | never_null | distinct_keys};
  template <class Case>
  static void run(const oracle::trial& given) {
    examine<Case>(without_pointers(given), "make_map or make_set",
                  make_map_or_set<Case, std::string>());
  }
};

template <class Case>
constexpr const auto& staged_map_or_set() {
  if constexpr (!Case::has(tagged_rows))
    return foldsort::sorted_set_v<Case::table, Case::comp>;
  else
    return foldsort::sorted_map_v<Case::table, Case::comp>;
}

struct staged_maps {
  static constexpr level about{"staged maps", 0, for_maps | distinct_keys};
  template <class Case>
  static void run(const oracle::trial& given) {
    examine_constant<Case, staged_map_or_set<Case>()>(given, "sorted_map_v or sorted_set_v");
  }
};

template <class Case>
constexpr auto view_of_staged() {
  if constexpr (!Case::has(tagged_rows))
    return foldsort::set_view(staged_map_or_set<Case>());
  else
    return foldsort::map_view(staged_map_or_set<Case>());
}

struct map_views {
  static constexpr level about{"views of maps", 0, for_maps | distinct_keys};
  template <class Case>
  static constexpr auto view = view_of_staged<Case>();
  template <class Case>
  static void run(const oracle::trial& given) {
    examine_constant<Case, view<Case>>(given, "map_view or set_view");
  }
};

struct indexes {
  static constexpr level about{"indexes", 0, stored_rows};
  template <class Case>
  static void run(const oracle::trial& given) {
    examine_constant<Case, foldsort::index_v<Case::table, Case::comp, Case::proj>>(given,
                                                                                   "index_v");
    if constexpr (Case::has(distinct_keys))
      examine_constant<Case, foldsort::unique_index_v<Case::table, Case::comp, Case::proj>>(
          given, "unique_index_v");
  }
};

struct packed_tables {
  static constexpr level about{"packed tables", 0, for_maps | distinct_keys | never_null};
  template <class Case>
  static constexpr const auto& packed() {
    if constexpr (!Case::has(tagged_rows))
      return foldsort::packed_set_v<Case::table, Case::comp>;
    else
      return foldsort::packed_map_v<Case::table, Case::comp>;
  }
  template <class Case>
  static void run(const oracle::trial& given) {
    examine_constant<Case, packed<Case>()>(without_pointers(given), "packed_map_v or packed_set_v");
    if constexpr (Case::has(one_c_string))
      for (const auto& row : packed<Case>()) {
        const auto key = Case::kind::key_of(row);
        expect_true(given, "a packed C string keeps its terminator",
                    *(key.data() + key.size()) == 0);
      }
  }
};

inline constexpr list<copies, staged_copies, checks, checks_of_pairs, staged_checks, constant_maps,
                      run_time_maps<"run-time maps", distinct_keys>,
                      run_time_maps<"run-time maps whose keys may repeat", no_lookups>, string_maps,
                      staged_maps, map_views, indexes, packed_tables>
    entries;

} // namespace combinations
