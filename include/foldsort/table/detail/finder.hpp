// The one way to search: by subtraction, or else by the directory, or else by bisection.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/core/detail/table.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>
#include <foldsort/table/detail/directory/word.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// The outcome of a search. Unless the table is empty, the place is in bounds even after a miss, so
// that a caller can choose between the outcomes without a branch.
struct location {
  std::size_t place;
  bool found;
};

// The rows from `first` up to `last`.
struct row_span {
  std::size_t first;
  std::size_t last;
};

// Whether a probe's form shows the very integer or text that it seeks, which can then be hashed.
// A probe that is compared by a user's operator does not.
template <class Form, class Key, class Comp>
concept shows_its_value =
    (has_integer_keys<Comp, Key> || has_text_keys<Comp, Key>) &&
    (one_of<Form,
            typename usual<std::remove_const_t<Comp>, std::remove_const_t<Key>, seeker::map>::form,
            as_given<std::remove_const_t<Key>>, as_given<const Key&>>);

// `Table` gives `size()`, `key_at(place)`, `comp()`, `directory()` and `may_repeat`. Each probe is
// in one of the forms of core/detail/probes/.
template <class Table, class Key, std::size_t N, class Comp>
class finder {
  static constexpr bool has_directory =
      !std::is_same_v<std::remove_cvref_t<decltype(std::declval<const Table&>().directory())>,
                      no_directory>;
  static constexpr bool may_be_empty = N == 0 || N == unbounded;
  static constexpr bool may_sample =
      has_text_keys<Comp, Key> && (N <= most_sampled || N == unbounded);

public:
  // How many keys go before the probe, not counting the last LeftOut rows.
  template <std::size_t LeftOut = 0, class Form>
  static constexpr std::size_t lower(const Table& table, const Form& probe) {
    return detail::count_before(table.size() - LeftOut, [&](std::size_t place) {
      return probe.follows(table.comp(), table.key_at(place));
    });
  }

  // How many keys do not go after the probe.
  template <class Form>
  static constexpr std::size_t upper(const Table& table, const Form& probe) {
    return detail::count_before(table.size(), [&](std::size_t place) {
      return !probe.precedes(table.comp(), table.key_at(place));
    });
  }

  // The first row that has the key. The three ways are overloads, here and below, since Clang's
  // evaluator would charge every lookup for each `if constexpr` of a chain.
  template <class Form>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location locate(const Table& table, const Form& probe) {
    return table.size() == 0 ? location{0, false} : bisect(table, probe);
  }

  template <shows_its_value<Key, Comp> Form>
    requires has_integer_keys<Comp, Key>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location locate(const Table& table, const Form& probe) {
    if constexpr (may_be_empty)
      if (table.size() == 0) return {0, false};
    // The cast is for an unscoped enum, which may be stored as unsigned but promote to int.
    location nearest = locate_integer(
        table, probe, static_cast<integer_for<Key>>(detail::integer_of(probe.value)));
    // For a probe such as 2.5, `value` is only the nearest integer.
    if constexpr (requires { probe.excess; }) nearest.found = nearest.found && probe.excess == 0;
    return nearest;
  }

  template <shows_its_value<Key, Comp> Form>
    requires has_text_keys<Comp, Key> && has_directory
  FOLDSORT_DETAIL_NO_FRAME static constexpr location locate(const Table& table, const Form& probe) {
    if constexpr (may_be_empty)
      if (table.size() == 0) return {0, false};
    const auto search = [&](const auto& text) { return by_directory(table, probe, text); };
    if constexpr (ordered_as_text<Comp, Key>)
      return by_directory(table, probe, probe.value);
    else if constexpr (requires { probe.value; })
      return detail::with_last_sort_key(probe.value, search);
    else
      return probe.with_text(search);
  }

  // The directory finds the first row of a key sooner than bisection, and there is seldom a second.
  template <class Form>
  static constexpr std::size_t count(const Table& table, const Form& probe) {
    if constexpr (has_directory && shows_its_value<Form, Key, Comp>) {
      const auto [first, found] = locate(table, probe);
      if (!found) return 0;
      bool is_only = !Table::may_repeat || first + 1 == table.size() ||
                     probe.precedes(table.comp(), table.key_at(first + 1));
      if (is_only) return 1;
    }
    return upper(table, probe) - lower(table, probe);
  }

  template <class Form>
  static constexpr row_span equal(const Table& table, const Form& probe) {
    return {lower(table, probe), upper(table, probe)};
  }

  // Whether the optimiser knows the directory's seed. It does so only for a table that no other
  // thread can be writing: a constant one, or one that has not been shared since it was built. A
  // key would not do, since the optimiser also learns one from `if (map.front().first == 1)`.
  // A view is not asked: if its map has no directory, it has a constant seed in place of one.
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool is_constant([[maybe_unused]] const Table& table) {
    if constexpr (has_directory && N != unbounded) {
      [[maybe_unused]] const auto seed = table.directory().seed;
      return FOLDSORT_DETAIL_IS_KNOWN(seed);
    } else {
      return false;
    }
  }

private:
  // Whether the directory hashes just a few characters of each text. Only a small one may.
  static constexpr bool is_sampled(const Table& table) {
    return static_cast<const directory_settings&>(table.directory()).is_sampled;
  }

  // Leaving out the last row keeps the candidate in bounds.
  template <class Form>
  static constexpr location bisect(const Table& table, const Form& probe) {
    const std::size_t place = lower<1>(table, probe);
    const bool is_less = probe.follows(table.comp(), table.key_at(place));
    const bool is_greater = probe.precedes(table.comp(), table.key_at(place));
    return {place, int{is_less} + int{is_greater} == 0}; // `&&` would take more flash.
  }

  template <class Form, class Integer>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location
  locate_integer(const Table& table, const Form& probe, Integer sought) {
    if constexpr (!Table::may_repeat)
      if (is_gapless(table)) return subtract(table, sought);
    if constexpr (has_directory) {
      return by_directory(table, probe, sought);
    } else {
      const std::size_t place = lower<1>(table, probe);
      return {place, is_same_key(table, table.key_at(place), sought)};
    }
  }

  // A small core subtracts only if the optimiser knows that the keys are consecutive, so that the
  // code of just one search is kept.
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool is_gapless(const Table& table) {
    const std::size_t size = table.size();
    const bool gapless =
        detail::are_consecutive<Comp, Key>(table.key_at(0), table.key_at(size - 1), size);
    return (!FOLDSORT_DETAIL_SMALL_CORE || FOLDSORT_DETAIL_IS_KNOWN(gapless)) && gapless;
  }

  template <class Integer>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location subtract(const Table& table, Integer sought) {
    const auto distance =
        detail::distance_from<falling<Comp, Key>>(detail::integer_of(table.key_at(0)), sought);
    const auto last = static_cast<decltype(distance)>(table.size() - 1);
    return {static_cast<std::size_t>(distance < last ? distance : last), distance <= last};
  }

  template <class Form, class Sought>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location
  by_directory(const Table& table, const Form& probe, const Sought& sought) {
    const lead found = detail::look_up(
        table.directory(), detail::word_of<Comp>(sought, may_sample && is_sampled(table)));
    const std::size_t place = found.is_settled ? found.place : lower<1>(table, probe);
    return {place, is_same_key(table, table.key_at(place), sought)};
  }

  template <has_sort_key Stored>
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool
  is_same_key(const Table& table, const Stored& stored, const auto& sought) {
    return is_same_key(table, sort_key<Stored>{}(stored), sought);
  }

  template <rankable Stored, class Integer>
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool is_same_key(const Table& /*table*/, Stored stored,
                                                             Integer sought) {
    return static_cast<Integer>(stored) == sought;
  }

  template <any_text Stored>
    requires(!has_sort_key<Stored>)
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool
  is_same_key([[maybe_unused]] const Table& table, const Stored& stored, const auto& sought) {
    const auto a = detail::text_of(stored), b = detail::text_of(sought);
    if (a.size != b.size) return false;
    if (b.size == 0) return detail::is_null(stored) == detail::is_null(sought); // Null is not "".
    // A small table calls memcmp, since the code of `same_text` would be larger than its rows.
    return !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !folds_case<Comp> && sizeof *a.data == 1 &&
                   (N <= most_sampled || (may_sample && is_sampled(table)))
               ? FOLDSORT_DETAIL_MEMCMP(a.data, b.data, b.size) == 0
               : detail::same_text<folds_case<Comp>>(a.data, b.data, b.size);
  }
};

} // namespace foldsort::detail
