// Is each key of one table a key of another?
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/matching.hpp>
#include <foldsort/check/detail/membership.hpp>
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/core/detail/table_algorithm.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>

#include <bit>
#include <cstddef>
#include <type_traits>

namespace foldsort {
namespace detail {

inline constexpr const char* not_a_subset =
    "foldsort: not a subset: the second table lacks the key of this row (from zero) of the first:";

// How the keys of the first table meet those of the second.
template <class Comp, class Probe, class Key>
struct meeting {
  using form = form_of<Comp, Key, seeker::check, Probe>;

  // Where the keys are text, a probe is read as text, whatever else Comp would make of it.
  using reads_probes =
      std::conditional_t<ordered_as_text<Comp, compared_as<Comp, Key>>, as_letters, Comp>;

  // Comp need not order the probes among themselves, as when they are points and the keys
  // intervals.
  static constexpr bool orders_probes = std::is_same_v<Probe, Key> || requires {
    requires known_order<Comp, Probe> && order_for<Comp, Probe>;
  };
};

template <class First, class Second, class Comp, class FirstProj, class SecondProj>
using meeting_of = meeting<Comp, key_t<FirstProj, row_t<First>>, key_t<SecondProj, row_t<Second>>>;

template <class First, class Second, class Comp, class FirstProj, class SecondProj>
consteval bool accepts_subset() {
  if constexpr (detail::accepts_rows<First, FirstProj>() &&
                detail::accepts<Second, Comp, SecondProj>()) {
    using form = typename meeting_of<First, Second, Comp, FirstProj, SecondProj>::form;
    static_assert(
        !std::is_void_v<form>,
        "foldsort: the keys of the two tables cannot be compared: give each its projection");
    return !std::is_void_v<form>;
  } else {
    return false;
  }
}

// The name is for the compiler to print when it runs out of steps.
template <class Meeting, class First, class Second, class Comp, class FirstProj, class SecondProj>
constexpr finding if_too_large_use_check_subset_v(const First& first, const Second& second,
                                                  Comp& comp, FirstProj& first_proj,
                                                  SecondProj& second_proj) {
  using Form = typename Meeting::form;
  const auto probes = detail::as_it_stands(first, first_proj);
  detail::refuse_cut_text<typename Meeting::reads_probes>(probes.rows, probes.size, first_proj);
  const auto match_with = [&](auto b) {
    const auto match = [&](auto a) {
      return detail::match_many_to_one<Form>(a, 0, a.size, b, comp);
    };
    // In constant evaluation a walk takes fewer steps than bisections, so the probes are sorted
    // too.
    if constexpr (Meeting::orders_probes) {
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED())
        return detail::walk_in_order<scrutiny::none>(first, comp, first_proj, match);
    }
    return match(probes);
  };
  if constexpr (any_table<Second>) {
    return detail::walk_in_order<scrutiny::grouped>(second, comp, second_proj, match_with);
  } else {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
               ? detail::walk_in_order<scrutiny::grouped>(second, comp, second_proj, match_with)
               : detail::first_missing_at_any_length<Form>(
                     probes, detail::as_it_stands(second, second_proj), comp);
  }
}

struct diagnose_subset_fn {
  /// Finds the topmost row of `first` whose key `second` lacks.
  template <class First, class Second, class Comp = less_fn, class FirstProj = identity,
            class SecondProj = identity>
  [[nodiscard]] constexpr finding operator()(const First& first, const Second& second,
                                             Comp comp = {}, FirstProj first_proj = {},
                                             SecondProj second_proj = {}) const {
    if constexpr (detail::accepts_subset<First, Second, Comp, FirstProj, SecondProj>()) {
      using keys = meeting_of<First, Second, Comp, FirstProj, SecondProj>;
      return detail::if_too_large_use_check_subset_v<keys>(first, second, comp, first_proj,
                                                           second_proj);
    } else {
      return {};
    }
  }
};

struct check_subset_fn {
  /// True if each key of `first` is a key of `second`. If not, it is a compile error, or false at
  /// run time. Leave `of_first` and `of_second` out.
  template <class First, class Second, class Comp = less_fn, class FirstProj = identity,
            class SecondProj = identity>
  [[nodiscard]] constexpr bool operator()(const First& first, const Second& second, Comp comp = {},
                                          FirstProj first_proj = {}, SecondProj second_proj = {},
                                          report_for<First, FirstProj>&& of_first = {},
                                          report_for<Second, SecondProj>&& of_second = {}) const {
    if constexpr (detail::accepts_subset<First, Second, Comp, FirstProj, SecondProj>()) {
      const finding found = diagnose_subset_fn{}(first, second, comp, first_proj, second_proj);
      return found.kind == fault::only_in_first
                 ? of_first.template note<less_fn>(found, detail::rows_of(first), first_proj,
                                                   not_a_subset)
                 : of_second.template note<Comp>(found, detail::rows_of(second), second_proj);
    } else {
      return true; // An assertion has failed already.
    }
  }
};

// How many probes one evaluation seeks in this job's table. Each may take a bisection, and up to
// six other comparisons.
template <class Job>
inline constexpr std::size_t subset_step =
    Job::load.piece / (static_cast<std::size_t>(std::bit_width(Job::size)) + 6) + 1;

// Matches a piece of the first table with the whole of the second.
template <class FirstJob, class SecondJob, class Meeting>
struct subset_scanner {
  static constexpr finding scan(std::size_t first, std::size_t count) {
    auto comp = SecondJob::comp;
    auto first_proj = FirstJob::proj;
    auto second_proj = SecondJob::proj;
    const ordered_table b{SecondJob::rows, SecondJob::size, staged::all_rows<SecondJob>::value.at,
                          second_proj};
    return detail::match_many_to_one<typename Meeting::form>(
        ordered_table{FirstJob::rows, FirstJob::size, first_permutation(), first_proj}, first,
        first + count, b, comp);
  }

  static constexpr const auto& first_permutation() {
    if constexpr (Meeting::orders_probes) {
      return staged::all_rows<FirstJob>::value.at;
    } else {
      return identity_permutation.at;
    }
  }
};

template <const auto& First, const auto& Second, auto Comp, auto FirstProj, auto SecondProj>
consteval bool accepts_subset_job() {
  using std::remove_cvref_t;
  if constexpr (detail::accepts_subset<
                    remove_cvref_t<decltype(First)>, remove_cvref_t<decltype(Second)>,
                    remove_cvref_t<decltype(Comp)>, remove_cvref_t<decltype(FirstProj)>,
                    remove_cvref_t<decltype(SecondProj)>>()) {
    return staged::accepts_job<First, Comp, FirstProj, /*Fit=*/true>() &&
           staged::accepts_job<Second, Comp, SecondProj, /*Fit=*/true>();
  } else {
    return false;
  }
}

template <const auto& First, const auto& Second, auto Comp, auto FirstProj, auto SecondProj>
constexpr bool enforce_subset(report_in<First, FirstProj>&& of_first = {},
                              report_in<Second, SecondProj>&& of_second = {}) {
  using Order = std::remove_cvref_t<decltype(Comp)>;
  if constexpr (!detail::accepts_subset_job<First, Second, Comp, FirstProj, SecondProj>()) {
    return true;
  } else {
    using first = staged::job<First, Comp, FirstProj>;
    using second = staged::job<Second, Comp, SecondProj>;
    using keys = meeting<Order, typename first::key, typename second::key>;
    constexpr bool is_whole =
        staged::sees_whole_keys<First, typename keys::reads_probes, FirstProj>();
    static_assert(is_whole, FOLDSORT_DETAIL_CUT_TEXT);
    if constexpr (is_fault(staged::flaw_in<second>)) {
      return detail::enforce<second>(staged::flaw_in<second>, of_second);
    } else {
      using scanner = subset_scanner<first, second, keys>;
      auto proj = FirstProj;
      return of_first.template note<less_fn>(
          staged::topmost_fault<scanner, 0, first::size, subset_step<second>>::value, first::rows,
          proj, not_a_subset);
    }
  }
}

} // namespace detail

/// `diagnose_subset(first, second, comp, first_proj, second_proj)`: a `finding` of the topmost row
/// of `first` whose key `second` lacks, as `only_in_first`. It converts to true if there is none.
/// Neither table need be sorted, and both may repeat keys. The keys may differ in type, as in a
/// lookup. O((n + m) log(n + m)); but at run time quadratic if `second` is out of order and its
/// type does not bound its length.
inline constexpr detail::diagnose_subset_fn diagnose_subset{};

/// `check_subset(first, second, comp, first_proj, second_proj)`: true if each key of `first` is a
/// key of `second`. If not, it is a compile error that shows the key and its row, or false at run
/// time. Neither table need be sorted, and both may repeat keys. O((n + m) log(n + m)); but at run
/// time quadratic if `second` is out of order and its type does not bound its length.
inline constexpr detail::check_subset_fn check_subset{};

/// True if each key of `First` is a key of `Second`, or else a compile error that shows the key and
/// its row. Both name constant tables with static storage, which may be too large for one
/// evaluation.
template <const auto& First, const auto& Second, detail::function_argument Comp = detail::less_fn{},
          detail::projection_argument FirstProj = detail::identity{},
          auto SecondProj = detail::identity{}>
inline constexpr bool check_subset_v = detail::passed<
    detail::enforce_subset<First, Second, Comp.function, FirstProj.function, SecondProj>()>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
