// Which rows of a constant table repeat a key, in as many evaluations as it takes.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::detail::staged {

// Cuts a job's permutation into pieces, and looks for repeated keys in each.
template <class Job>
struct repeats {
  using keys = keyed<Job>;
  static constexpr std::size_t step = keys::load.piece;
  static constexpr std::size_t pieces = pieces_in(Job::size, step);

  // The Nth piece with its repeats dropped, and the topmost of them. It starts one row early, so
  // that a repeat across the boundary is seen.
  template <std::size_t Nth>
  struct piece {
    static constexpr std::size_t overlap = Nth == 0 ? 0 : 1;
    static constexpr std::size_t length = length_of_piece(Nth, Job::size, step);
    struct sifted {
      constant::permutation_piece<length> rows;
      finding topmost;
    };

    static constexpr sifted sift() {
      auto comp = keys::comp;
      auto proj = keys::proj;
      sifted result{};
      FOLDSORT_DETAIL_FOR(i, overlap + length,
                          result.rows.at[i] = all_rows<Job>::value.at[Nth * step - overlap + i]);
      result.rows.size = overlap + length;
      result.topmost = constant::find_repeats(result.rows, keys::rows, comp, proj);
      constant::drop_repeats(result.rows);
      return result;
    }
    static constexpr sifted value = sift();
  };

  // The rows that the Nth piece kept, less the one that it borrowed from the piece before.
  template <std::size_t Nth>
  struct firsts {
    static constexpr auto trim() {
      using own = piece<Nth>;
      row_numbers<own::value.rows.size - own::overlap> numbers{};
      FOLDSORT_DETAIL_FOR(i, numbers.size, numbers.at[i] = own::value.rows.at[own::overlap + i]);
      return numbers;
    }
    static constexpr auto value = trim();
  };

  template <std::size_t... Nth>
  static constexpr finding topmost(std::index_sequence<Nth...>) {
    const finding each[]{piece<Nth>::value.topmost...};
    finding found;
    for (const finding& next : each) found = constant::topmost_of(found, next);
    return found;
  }
};

// What is wrong with the comparator; or else the topmost row that repeats a key.
template <class Job, scrutiny Needed>
constexpr finding first_repeat_in() {
  const finding flaw = flaw_in<Job, all_rows<Job>, Needed>;
  if (is_fault(flaw)) return flaw;
  return repeats<Job>::topmost(std::make_index_sequence<repeats<Job>::pieces>{});
}

template <class Job, scrutiny Needed = scrutiny::searched>
inline constexpr finding repeat_in = staged::first_repeat_in<Job, Needed>();

// The numbers of the first of each set of equal rows, in order.
template <class Job>
struct distinct_rows {
  static constexpr auto value =
      staged::concatenate<repeats<Job>::template firsts, repeats<Job>::pieces>();
};

} // namespace foldsort::detail::staged
