// The shortcut for string views and C strings in an order that we know: measure each key once, then
// compare with one step.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/ordering.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail::constant {

enum class reading { by_memcmp, by_byte, by_folded_byte };

// letters_less, with the way to read settled beforehand. By value, which GCC reads faster.
template <bool Descending, reading Reading>
struct text_order {
  constexpr bool operator()(text<char> a, text<char> b, int sign = 0) const {
    return sign = Reading == reading::by_memcmp
                      ? FOLDSORT_DETAIL_MEMCMP(a.data, b.data, a.size < b.size ? a.size : b.size)
                  : Reading == reading::by_byte
                      ? compare_units(a.data, b.data, a.size < b.size ? a.size : b.size)
                      : compare_folded(a.data, b.data, a.size < b.size ? a.size : b.size),
           sign != 0          ? (Descending ? sign > 0 : sign < 0)
           : a.size != b.size ? (Descending ? a.size > b.size : a.size < b.size)
                              : (met_a_tie = true, false);
  }
  bool& met_a_tie;
};

// A comparison byte by byte is dear, so the first four are packed into a number that settles most.
struct headed_text {
  std::uint32_t head;
  text<char> whole;
};

template <bool Folded>
constexpr headed_text with_head(text<char> key, std::uint32_t head = 0, std::uint32_t unit = 0) {
  FOLDSORT_DETAIL_FOR(i, 4, unit = i < key.size ? static_cast<unsigned char>(key.data[i]) : 0U,
                      head = head << 8U | (Folded ? FOLDSORT_DETAIL_LOWER_CASE(unit) : unit));
  return {head, key};
}

template <bool Descending, reading Reading>
struct headed_order {
  constexpr bool operator()(headed_text a, headed_text b) const {
    return a.head != b.head ? (Descending ? a.head > b.head : a.head < b.head)
                            : bytewise(a.whole, b.whole);
  }
  text_order<Descending, Reading> bytewise;
};

// A sort cannot avoid comparing two keys that end up side by side, so if it met no tie there is
// none.
template <ties Ties, std::size_t Capacity, class Key, class Comp>
constexpr void merge_texts(ordering<Capacity>& order, const Key* keys, Comp comp,
                           const bool& met_a_tie) {
  constant::merge_sort(order, keys, comp);
  order.has_ties = false;
  if (Ties == ties::mark && met_a_tie) constant::mark_ties(order, keys, comp);
}

// Stably refines `order` by the text of proj(rows[i]).
template <ties Ties, bool Descending, bool Folded, std::size_t Capacity, class Row, class Proj>
constexpr void text_sort(ordering<Capacity>& order, Row* rows, Proj& proj) {
  const std::size_t size = order.size;
  scratch<text<char>, Capacity> keys(size);
  if constexpr (is_identity<Proj>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of<1>(rows[i]));
  } else if constexpr (member_of<Proj, Row>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of<1>(rows[i].*proj));
  } else {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of<1>(detail::invoke(proj, rows[i])));
  }

  bool met_a_tie = false;
  if constexpr (!Folded) {
    bool all_memcmp = true;
#if !defined(__clang__) || !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
    for (std::size_t i = 0; all_memcmp && i != size; ++i) all_memcmp = can_memcmp(keys.at[i]);
#endif
    if (all_memcmp)
      return constant::merge_texts<Ties>(
          order, keys.at + 0, text_order<Descending, reading::by_memcmp>{met_a_tie}, met_a_tie);
  }
  scratch<headed_text, Capacity> headed(size);
  FOLDSORT_DETAIL_FOR(i, size, headed.at[i] = constant::with_head<Folded>(keys.at[i]));
  using by_head = headed_order<Descending, Folded ? reading::by_folded_byte : reading::by_byte>;
  constant::merge_texts<Ties>(order, headed.at + 0, by_head{{met_a_tie}}, met_a_tie);
}

} // namespace foldsort::detail::constant
