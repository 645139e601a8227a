// Which rows of a constant table repeat a key, in as many evaluations as it takes.
#pragma once

#include <foldsort/core/detail/disorder.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/job_order.hpp>
#include <foldsort/sort/constant/pieces.hpp>

#include <cstddef>
#include <initializer_list>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail::constant {

template <class Job>
struct repeats {
  using keys = keyed<Job>;
  static constexpr std::size_t step = keys::load.piece;
  static constexpr std::size_t pieces = pieces_in(Job::size, step);

  struct sifted {
    row_numbers<(step < Job::size ? step : Job::size)> firsts;
    std::size_t count;
    finding topmost; // Of the repeats, the one that stands highest in the table.
  };

  static constexpr sifted sift(std::size_t first, std::size_t last) {
    auto comp = keys::comp;
    auto proj = keys::proj;
    auto&& before = detail::row_order(keys::rows, comp, proj);
    const auto& order = all_rows<Job>::value;
    // Under `<=` each row is before the next, and a repeat is also before the one that it repeats.
    const bool is_lax = first != last && detail::is_reflexive(before, keys::rows[0]);
    sifted result{};
    for (std::size_t i = first; i != last; ++i) {
      const std::size_t row = order.at[i], above = order.at[i == 0 ? 0 : i - 1];
      if (i == 0 || (is_lax ? !before(keys::rows[row], keys::rows[above])
                            : static_cast<bool>(before(keys::rows[above], keys::rows[row]))))
        result.firsts.at[result.count++] = order.at[i];
      else if (result.topmost || row < result.topmost.row)
        result.topmost = is_lax ? finding{fault::not_irreflexive, row}
                                : finding{fault::repeated_key, row, above};
    }
    return result;
  }

  template <std::size_t Nth>
  struct piece {
    static constexpr sifted value =
        sift(Nth * step, Nth* step + length_of_piece(Nth, Job::size, step));
  };

  template <std::size_t Nth>
  struct firsts {
    static constexpr auto trim() {
      row_numbers<piece<Nth>::value.count> kept{};
      FOLDSORT_DETAIL_FOR(i, kept.size, kept.at[i] = piece<Nth>::value.firsts.at[i]);
      return kept;
    }
    static constexpr auto value = trim();
  };

  template <std::size_t... Nth>
  static constexpr finding topmost(std::index_sequence<Nth...>) {
    finding best;
    for (const finding found : {piece<Nth>::value.topmost...})
      if (!found && (best || found.row < best.row)) best = found;
    return best;
  }
};

// The topmost row that repeats a key, or what is wrong with the comparator.
template <class Job>
constexpr finding first_repeat_in(strictness needed) {
  // `repeats` sees to ties under `<=`, a piece at a time.
  const finding flaw = constant::disorder_in<Job>(
      all_rows<Job>::value, needed == strictness::always ? needed : strictness::any);
  return flaw ? repeats<Job>::topmost(std::make_index_sequence<repeats<Job>::pieces>{}) : flaw;
}

template <class Job, strictness Needed = strictness::always>
inline constexpr finding repeat_in = constant::first_repeat_in<Job>(Needed);

// The numbers of the first of each set of equal rows, in order.
template <class Job>
struct distinct_rows {
  static constexpr auto value =
      constant::concatenate<repeats<Job>::template firsts, repeats<Job>::pieces>();
};

} // namespace foldsort::detail::constant

FOLDSORT_DETAIL_END_OWN_NAMES
