// The one way to search: by subtraction, or else by the directory, or else by bisection.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/table.hpp>
#include <foldsort/table/detail/directory/directory.hpp>
#include <foldsort/table/detail/directory/text_hash.hpp>
#include <foldsort/table/detail/directory/word.hpp>
#include <foldsort/table/detail/probes/probe.hpp>
#include <foldsort/table/detail/search.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// The outcome of a search. The index is in bounds even after a miss, so that a caller can choose
// between the outcomes without a branch.
struct location {
  std::size_t index;
  bool found;
};

// `Table` gives `size()`, `key_at(place)`, `comp_`, `directory_` and `may_repeat`. Each probe has
// been prepared by `Probing`.
template <class Table, class Key, std::size_t N, class Comp, class Probing>
class finder {
public:
  template <std::size_t LeftOut = 0, class Probe>
  static constexpr std::size_t lower(const Table& table, const Probe& probe) {
    return detail::count_before(table.size() - LeftOut, [&](std::size_t place) {
      return is_beside<false>(table, place, probe);
    });
  }
  template <class Probe>
  static constexpr std::size_t upper(const Table& table, const Probe& probe) {
    return detail::count_before(
        table.size(), [&](std::size_t place) { return !is_beside<true>(table, place, probe); });
  }

  // The first row that has the key.
  template <class Probe>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location locate(const Table& table,
                                                            const Probe& probe) {
    if (table.size() == 0) return {0, false};
    if constexpr (integer_probe<Probe, Key, Comp> && !Table::may_repeat) {
      if (is_gapless(table)) return subtract(table, probe);
    }
    if constexpr (is_hashed<Probe>()) {
      const lead found =
          detail::look_up(table.directory_, detail::word_of<Comp>(probe, is_sampled(table)));
      const std::size_t place = found.is_settled ? found.place : lower<1>(table, probe);
      return {place, holds(table, place, probe)};
    } else {
      return bisect(table, probe);
    }
  }

  // Where the directory finds the first row, the next is seldom another.
  template <class Probe>
  static constexpr std::size_t count(const Table& table, const Probe& probe) {
    if constexpr (is_hashed<Probe>()) {
      const auto [first, found] = locate(table, probe);
      if (!found) return 0;
      if (!Table::may_repeat || first + 1 == table.size() || !holds(table, first + 1, probe))
        return 1;
    }
    return upper(table, probe) - lower(table, probe);
  }

private:
  template <class Probe>
  static constexpr bool is_hashed() {
    return !std::is_same_v<decltype(Table::directory_), no_directory> &&
           (integer_probe<Probe, Key, Comp> || texts<Key, Probe>);
  }

  static constexpr bool is_sampled(const Table& table) {
    return (N <= most_sampled || N == unbounded) && table.directory_.is_sampled;
  }

  template <bool After, class Probe>
  static constexpr bool is_beside(const Table& table, std::size_t place, const Probe& probe) {
    return Probing::template is_beside<After>(table.comp_, table.key_at(place), probe);
  }

  // Leaving out the last row keeps the candidate in bounds.
  template <class Probe>
  static constexpr location bisect(const Table& table, const Probe& probe) {
    const std::size_t place = lower<1>(table, probe);
    const bool is_less = is_beside<false>(table, place, probe);
    const bool is_greater = is_beside<true>(table, place, probe);
    return {place, !is_less && !is_greater};
  }

  // A small core has no flash for both searches, so there the optimiser must know which it is.
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool is_gapless(const Table& table) {
    const bool gapless = detail::are_consecutive<Comp, Key>(
        table.key_at(0), table.key_at(table.size() - 1), table.size());
    return (!FOLDSORT_DETAIL_SMALL_CORE || FOLDSORT_DETAIL_IS_KNOWN(gapless)) && gapless;
  }

  // A probe of another type may have a key's bits and not its value.
  template <class Probe>
  FOLDSORT_DETAIL_NO_FRAME static constexpr location subtract(const Table& table, Probe probe) {
    const auto distance = detail::distance_from<Comp, Key>(table.key_at(0), probe);
    const auto last = static_cast<decltype(distance)>(table.size() - 1);
    const auto place = static_cast<std::size_t>(distance < last ? distance : last);
    return {place, std::is_same_v<Probe, Key> ? distance <= last : holds(table, place, probe)};
  }

  template <class Probe>
    requires integer_probe<Probe, Key, Comp>
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool holds(const Table& table, std::size_t place,
                                                       Probe probe) {
    if constexpr (std::is_same_v<Probe, Key>) {
      return table.key_at(place) == probe;
    } else {
      return !is_beside<false>(table, place, probe) && !is_beside<true>(table, place, probe);
    }
  }

  // In a small table, the code that saves the call to memcmp would outweigh the rows.
  template <any_text Probe>
  FOLDSORT_DETAIL_NO_FRAME static constexpr bool holds(const Table& table, std::size_t place,
                                                       const Probe& probe) {
    const auto& key = table.key_at(place);
    const text<char> own = detail::text_of(key), given = detail::text_of(probe);
    if (own.size != given.size) return false;
    if (given.size == 0) return detail::is_null(key) == detail::is_null(probe);
    if (!folds_case<Comp> && (N <= most_sampled || is_sampled(table)) &&
        !FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
      return FOLDSORT_DETAIL_MEMCMP(own.data, given.data, given.size) == 0;
    return detail::same_text<folds_case<Comp>>(own.data, given.data, given.size);
  }
};

} // namespace foldsort::detail
