// `check_subset` at run time, when the type of the second table does not bound its length. Each key
// of the first table, `a`, is put into the Form of a probe and sought in the second, `b`.
#pragma once

#include <foldsort/check/detail/matching.hpp>
#include <foldsort/check/detail/sorted_block.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/judging/judge.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/descent.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// A quick test that most keys fail, and that a key which ties with the probe must pass.
template <class Comp, class Form, class Key>
constexpr bool may_match([[maybe_unused]] const Form& probe, [[maybe_unused]] const Key& key) {
  if constexpr (ordered_as_number<Comp, Key> && ieee_float<Key> &&
                one_of<Form, as_given<Key>, as_number<Key>>) {
    // The signs are dropped for the sake of zero, and a NaN may tie with any bits.
    const auto sought = std::bit_cast<bits_t<Key>>(probe.value) & ~top_bit<Key>;
    return (std::bit_cast<bits_t<Key>>(key) & ~top_bit<Key>) == sought ||
           sought > infinity_bits<Key>;
  } else if constexpr (standard_string<Key> &&
                       std::is_same_v<Form, as_text<own_order<Comp, Key>, Key, true>>) {
    return probe.value.size == key.size();
  } else {
    return true;
  }
}

template <class Form, class Key, class Comp>
constexpr bool matches(const Form& probe, const Key& key, Comp& comp) {
  return detail::may_match<Comp>(probe, key) &&
         !(probe.follows(comp, key) || probe.precedes(comp, key));
}

template <class Form, class B, class Comp>
constexpr bool scan_for(const Form& probe, const B& b, Comp& comp) {
  const auto is_at = [&](std::size_t row) {
    return detail::matches(probe, detail::invoke(b.proj, b.rows[row]), comp);
  };
  std::size_t row = 0;
  for (; b.size - row >= 4; row += 4) // Unrolled, as std::find is.
    if (is_at(row) || is_at(row + 1) || is_at(row + 2) || is_at(row + 3)) return true;
  for (; row != b.size; ++row)
    if (is_at(row)) return true;
  return false;
}

// A scan takes up to 2 n comparisons. Up to this many take less time than to sort the blocks, or
// stay within the bound of n^2 / 64.
constexpr bool are_few(std::size_t probes, std::size_t rows) { return probes <= 8 + rows / 128; }

// How many rows are sorted to test the comparator, where the search itself sorts none.
inline constexpr std::size_t rows_in_a_sample = 32;

template <class Form, class A, class B, class Comp>
FOLDSORT_DETAIL_OWN_FRAME constexpr finding first_missing_by_scans(const A& a, const B& b,
                                                                   Comp& comp) {
  if constexpr (!known_order<Comp, key_of_table<B>>) {
    auto&& before = detail::row_order(b.rows, comp, b.proj);
    const sorted_block sample(b.rows, 0, b.size < rows_in_a_sample ? b.size : rows_in_a_sample,
                              before);
    const finding flaw = detail::judge_block(sample, b.rows, comp, b.proj);
    if (is_fault(flaw)) return flaw;
  }
  for (std::size_t row = 0; row != a.size; ++row)
    if (!detail::scan_for(Form(FOLDSORT_DETAIL_KEY_AT(a, row)), b, comp))
      return {fault::only_in_first, row};
  return {};
}

// A bit for each of this many probes says whether it has been found in some block.
inline constexpr std::size_t probes_in_a_round = threshold(16'384, 8);

// The first of the rows [first, first + count) of `a` that no block of `b` has.
template <class Form, class A, class B, class Comp>
FOLDSORT_DETAIL_OWN_FRAME constexpr finding
first_missing_in_blocks(const A& a, std::size_t first, std::size_t count, const B& b, Comp& comp) {
  std::uint8_t found[probes_in_a_round / 8]{};
  const auto is_found = [&](std::size_t i) { return (found[i / 8] >> i % 8 & 1) != 0; };
  auto&& before = detail::row_order(b.rows, comp, b.proj);
  std::size_t topmost = 0; // Of the probes that are still missing.
  for (std::size_t start = 0; start != b.size && topmost != count;) {
    const sorted_block block(b.rows, start, b.size, before);
    const finding flaw = detail::judge_block(block, b.rows, comp, b.proj);
    if (is_fault(flaw)) return flaw;
    const ordered_table in_order{b.rows, block.size, block.at, b.proj};
    for (std::size_t i = topmost, place = 0; i != count; ++i)
      if (!is_found(i) &&
          detail::search_all(Form(FOLDSORT_DETAIL_KEY_AT(a, first + i)), in_order, comp, place))
        found[i / 8] = static_cast<std::uint8_t>(found[i / 8] | 1U << i % 8);
    while (topmost != count && is_found(topmost)) ++topmost;
    start += block.size;
  }
  return topmost == count ? finding{} : finding{fault::only_in_first, first + topmost};
}

// The topmost row of `a` whose key `b` lacks; or a flaw in the comparator.
template <class Form, class A, class B, class Comp>
constexpr finding first_missing_at_any_length(const A& a, const B& b, Comp& comp) {
  if (!is_fault(constant::first_descent<false>(b.rows, 0, b.size, comp, b.proj))) {
    const finding flaw =
        detail::judge<scrutiny::grouped>(as_written{}, b.size, b.rows, comp, b.proj);
    return is_fault(flaw) ? flaw : detail::match_many_to_one<Form>(a, 0, a.size, b, comp);
  }

  finding found =
      detail::spot_check<scrutiny::unsorted>(as_written{}, b.size, b.rows, comp, b.proj);
  if constexpr (!known_order<Comp, key_of_table<B>>) {
    auto&& before = detail::row_order(b.rows, comp, b.proj);
    if (!is_fault(found)) found = detail::find_row_before_itself(b.rows, 0, b.size, before);
  }
  if (is_fault(found)) return found;
  if (detail::are_few(a.size, b.size)) return detail::first_missing_by_scans<Form>(a, b, comp);
  for (std::size_t first = 0, count = 0; first != a.size && !is_fault(found); first += count) {
    count = a.size - first < probes_in_a_round ? a.size - first : probes_in_a_round;
    found = detail::first_missing_in_blocks<Form>(a, first, count, b, comp);
  }
  return found;
}

} // namespace foldsort::detail
