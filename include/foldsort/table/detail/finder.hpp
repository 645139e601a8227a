// The one way to search: by subtraction, or else by the directory, or else by bisection.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/table.hpp>
#include <foldsort/table/detail/directory/word.hpp>
#include <foldsort/table/detail/location.hpp>
#include <foldsort/table/detail/rank_bounds.hpp>
#include <foldsort/table/detail/short_probe.hpp>
#include <foldsort/table/detail/small_core.hpp>
#include <foldsort/table/detail/sought.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// A small core tries this many integers one by one, in less time and flash than it bisects them.
inline constexpr std::size_t most_scanned = 12;

// `Table` gives `size()`, `key_at(place)`, `comp()`, `directory()` and `may_repeat`. Each probe is
// in one of the forms of core/detail/probes/.
template <class Table, class GivenKey, std::size_t N, class Comp>
class finder {
  using Key = std::remove_const_t<GivenKey>;
  using seeks = sought<Comp, Key>;
  using Directory = std::remove_cvref_t<decltype(std::declval<const Table&>().directory())>;
  static constexpr bool has_directory = !std::is_same_v<Directory, no_directory>;

  // Whether the keys are text that has a search of its own: with a directory whose size is known,
  // or as bytes on a small core.
  static constexpr bool reads_letters =
      has_text_keys<Comp, Key> &&
      (has_directory ? N != unbounded : FOLDSORT_DETAIL_SMALL_CORE && requires {
        requires one_of<character_of<last_sort_key_t<Key>>, char>;
      });

public:
  // How many keys go before the probe, not counting the last LeftOut rows.
  template <std::size_t LeftOut = 0, class Form>
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t lower(const Table& table, const Form& probe) {
    return count_keys_before<LeftOut>(table, quickest(probe));
  }

  // How many keys do not go after the probe.
  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t upper(const Table& table, const Form& probe) {
    return count_keys_up_to(table, quickest(probe));
  }

  // The first row that has the key.
  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr location locate(const Table& table, const Form& probe) {
    if (table.size() == 0) return {0, false};
    if constexpr (!shows_its_value<Form, Key, Comp>) {
      return is_no_key(probe) ? location{0, false} : bisect(table, quickest(probe));
    } else if constexpr (has_integer_keys<Comp, Key>) {
      return locate_integer(table, probe);
    } else if constexpr (reads_letters && requires { detail::text_of(probe.value); }) {
      return locate_letters(table, probe, probe.value);
    } else if constexpr (reads_letters) {
      return detail::with_sought(
          probe, [&](const auto& letters) { return locate_letters(table, probe, letters); });
    } else if constexpr (has_directory && ordered_as_text<Comp, Key>) { // A view.
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return bisect(table, probe);
      return table.directory().locate(table.begin(), probe);
    } else if constexpr (has_directory) {
      return seeks::is_whole(probe) ? by_word(table, probe) : bisect(table, quickest(probe));
    } else {
      return bisect(table, quickest(probe));
    }
  }

  // The rows that have the key. After a miss they are none, at the key's place if it is IsPlaced.
  template <bool IsPlaced = true, class Form>
  FOLDSORT_DETAIL_INLINE static constexpr row_span equal(const Table& table, const Form& probe) {
    if constexpr (shows_its_value<Form, Key, Comp> &&
                  (has_directory || !Table::may_repeat || !IsPlaced)) {
      if (seeks::is_whole(probe)) {
        auto [first, found] = locate(table, probe);
        if (found && Table::may_repeat && ties(table, probe, first + 1))
          return {first, end_of_ties(table, probe, first + 1)};
        if (found) return {first, first + 1};
        const std::size_t place = IsPlaced ? place_of_missing(table, probe) : 0;
        return {place, place};
      }
    }
    if (!IsPlaced && is_no_key(probe)) return {0, 0};
    return {lower(table, probe), upper(table, probe)};
  }

  // Whether the optimiser knows the directory's seed. It does so only for a table that no other
  // thread can be writing: a constant one, or one that has not been shared since it was built. A
  // key would not do, since the optimiser also learns one from `if (map.front().first == 1)`.
  // A view is not asked: if its map has no directory, it has a constant seed in place of one.
  FOLDSORT_DETAIL_INLINE static constexpr bool is_constant([[maybe_unused]] const Table& table) {
    if constexpr (has_directory && N != unbounded) {
      [[maybe_unused]] const auto seed = table.directory().seed;
      return FOLDSORT_DETAIL_IS_KNOWN(seed);
    } else {
      return false;
    }
  }

private:
  // A user's comparator may be defined on keys alone, so it is spared a probe that cannot be one.
  FOLDSORT_DETAIL_INLINE static constexpr bool is_no_key(const auto& probe) {
    if constexpr (kind_of<Comp, Key> == key_kind::opaque && requires { probe.is_exact(); })
      return !probe.is_exact();
    else
      return false;
  }

  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr decltype(auto) quickest(const Form& probe) {
    if constexpr (has_rank_bounds<Form, Comp, Key>) {
      return rank_bounds<Comp, Key>(probe);
    } else {
      return probe;
    }
  }

  template <std::size_t LeftOut>
  static constexpr std::size_t count_keys_before(const Table& table, const auto& probe) {
    return detail::count_before(table.size() - LeftOut, [&](std::size_t place) {
      return probe.follows(table.comp(), table.key_at(place));
    });
  }

  static constexpr std::size_t count_keys_up_to(const Table& table, const auto& probe) {
    return detail::count_before(table.size(), [&](std::size_t place) {
      return !probe.precedes(table.comp(), table.key_at(place));
    });
  }

  template <class Form>
    requires(FOLDSORT_DETAIL_SMALL_CORE && std::is_same_v<Form, rank_bounds<Comp, Key>>)
  FOLDSORT_DETAIL_INLINE static constexpr location bisect(const Table& table, const Form& probe) {
    return detail::bisect_three_ways<Table::may_repeat>(table.size(), [&](std::size_t place) {
      const Key& key = table.key_at(place);
      return probe.follows(table.comp(), key) ? -1 : int{probe.precedes(table.comp(), key)};
    });
  }

  // Leaving out the last row keeps the candidate in bounds.
  template <class Form>
  static constexpr location bisect(const Table& table, const Form& probe) {
    const std::size_t place = count_keys_before<1>(table, probe);
    const bool is_less = probe.follows(table.comp(), table.key_at(place));
    const bool is_greater = probe.precedes(table.comp(), table.key_at(place));
    return {place, int{is_less} + int{is_greater} == 0}; // `&&` would take more flash.
  }

  FOLDSORT_DETAIL_INLINE static constexpr bool ties(const Table& table, const auto& probe,
                                                    std::size_t place) {
    if (place >= table.size()) return false;
    if constexpr (reads_letters && has_directory && requires { detail::text_of(probe.value); }) {
      using short_text = short_probe<Comp, decltype(probe.value), Directory>;
      if (const auto letters = detail::text_of(probe.value);
          short_text::suits(table.directory(), letters.size))
        return short_text(table.directory(), letters, detail::is_null(probe.value))
            .matches(place, table.key_at(place));
    }
    return seeks::matches(probe, table.key_at(place));
  }

  // Few rows share a key as a rule, so the strides double until one passes them.
  template <class Form>
  static constexpr std::size_t end_of_ties(const Table& table, Form probe, std::size_t tied) {
    std::size_t stride = 1;
    for (; ties(table, probe, tied + stride); stride *= 2) tied += stride;
    while ((stride /= 2) != 0) tied += ties(table, probe, tied + stride) ? stride : 0;
    return tied + 1;
  }

  FOLDSORT_DETAIL_INLINE static constexpr location scan(const Table& table, const auto& probe) {
    for (std::size_t place = 0; place != N; ++place)
      if (seeks::matches(probe, table.key_at(place))) return {place, true};
    return {0, false};
  }

  FOLDSORT_DETAIL_INLINE static constexpr const directory_settings& settings(const Table& table) {
    return table.directory();
  }

  // A miss is apart from the search, so that a hit saves no registers for it.
  template <class Form>
  FOLDSORT_DETAIL_OWN_FRAME static constexpr std::size_t place_of_missing(const Table& table,
                                                                          Form probe) {
    return lower(table, probe);
  }

  FOLDSORT_DETAIL_INLINE static constexpr location by_word(const Table& table, const auto& probe) {
    const bool has_middle = !has_text_keys<Comp, Key> || settings(table).lengths.has_over_8;
    auto [place, is_settled] =
        detail::look_up(table.directory(), seeks::as_word(probe, has_middle));
    if (!is_settled) [[unlikely]]
      place = lower<1>(table, probe);
    return {place, seeks::matches(probe, table.key_at(place))};
  }

  FOLDSORT_DETAIL_INLINE static constexpr location locate_integer(const Table& table,
                                                                  const auto& probe) {
    if constexpr (!Table::may_repeat)
      if (is_gapless(table)) return subtract(table, probe);
    if constexpr (has_directory) {
      return by_word(table, probe);
    } else if constexpr (FOLDSORT_DETAIL_SMALL_CORE && N <= most_scanned) {
      return scan(table, probe);
    } else {
      const std::size_t place = lower<1>(table, probe);
      return {place, seeks::matches(probe, table.key_at(place))};
    }
  }

  // A small core subtracts only if the optimiser knows that the keys are consecutive, so that the
  // code of just one search is kept.
  FOLDSORT_DETAIL_INLINE static constexpr bool is_gapless(const Table& table) {
    const std::size_t size = table.size();
    const bool gapless =
        detail::are_consecutive<Comp, Key>(table.key_at(0), table.key_at(size - 1), size);
    return (!FOLDSORT_DETAIL_SMALL_CORE || FOLDSORT_DETAIL_IS_KNOWN(gapless)) && gapless;
  }

  FOLDSORT_DETAIL_INLINE static constexpr location subtract(const Table& table, const auto& probe) {
    // The cast is for an unscoped enum, whose probe holds the underlying type.
    const auto distance = detail::distance_from<falling<Comp, Key>>(
        detail::integer_of(table.key_at(0)),
        static_cast<integer_for<Key>>(detail::integer_of(probe.value)));
    const auto last = static_cast<decltype(distance)>(table.size() - 1);
    // Were `distance` compared with `last` twice, GCC would branch on it.
    const auto place = distance < last ? distance : last;
    return {static_cast<std::size_t>(place), place == distance && seeks::is_exact(probe)};
  }

  template <class Letters>
  FOLDSORT_DETAIL_INLINE static constexpr location
  locate_letters(const Table& table, [[maybe_unused]] const auto& probe, const Letters& letters) {
    if constexpr (!has_directory) {
      return detail::bisect_text<Comp, Key, Table::may_repeat>(
          table.size(), letters,
          [&](std::size_t place) -> decltype(auto) { return table.key_at(place); });
    } else {
      auto measured = detail::text_of(letters);
      using short_text = short_probe<Comp, Letters, Directory>;
      if (short_text::suits(table.directory(), measured.size)) [[likely]] {
        short_text sought(table.directory(), measured, detail::is_null(letters));
        auto [place, is_settled] = detail::look_up(table.directory(), sought.as_word());
        if (is_settled) [[likely]]
          return {place, sought.matches(place, table.key_at(place))};
      }
      if constexpr (Directory::has_buckets) {
        return by_word(table, probe);
      } else {
        return scan(table, probe); // Little code, and most keys differ in size.
      }
    }
  }
};

} // namespace foldsort::detail
