// The kernel for string views and C strings in an order that we know: measure each key once, then
// compare with one step.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/sort/constant/merge.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/scratch.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail::constant {

// How two texts are compared: by the compiler's memcmp, a character at a time, or ignoring case.
enum class reading { by_memcmp, by_unit, by_folded_unit };

// Compares the texts of two Keys. The characters that both have decide. Failing that, the shorter
// is first; and failing that, a null C string is before "". This runs for each comparison, so it is
// one statement, and takes its arguments by value, which GCC reads faster.
template <class Key, bool Descending, reading Reading>
struct text_order {
  using measured = text<character_of<Key>>;

  constexpr bool operator()(measured a, measured b, int sign = 0) const {
    return sign = Reading == reading::by_memcmp
                      ? FOLDSORT_DETAIL_MEMCMP(a.data, b.data, a.size < b.size ? a.size : b.size)
                  : Reading == reading::by_unit
                      ? compare_units(a.data, b.data, a.size < b.size ? a.size : b.size)
                      : compare_folded(a.data, b.data, a.size < b.size ? a.size : b.size),
           sign != 0          ? (Descending ? sign > 0 : sign < 0)
           : a.size != b.size ? (Descending ? a.size > b.size : a.size < b.size)
           : std::is_pointer_v<Key> && a.size == 0 && is_null(a) != is_null(b)
               ? is_null(Descending ? b : a)
               : (met_a_tie = true, false);
  }
  bool& met_a_tie;
};

// To compare character by character is dear, so the first few are packed into a number, the *head*,
// which settles most comparisons.
template <class Char>
struct headed_text {
  bits_t<Char[4]> head;
  text<Char> whole;
};

// The head holds the first character in its top bits, and zeros where the text has ended.
template <bool Folded, class Char, class Head = bits_t<Char[4]>>
constexpr headed_text<Char> with_head(text<Char> key, Head head = 0, std::uint32_t unit = 0) {
  FOLDSORT_DETAIL_FOR(i, sizeof(Head) / sizeof(Char),
                      unit = i < key.size ? static_cast<std::make_unsigned_t<Char>>(key.data[i]) ^
                                                (Folded ? 0 : bias<unit_t<Char>>)
                                          : 0U,
                      head = head << 8 * sizeof(Char) |
                             (Folded ? FOLDSORT_DETAIL_LOWER_CASE(unit) : unit));
  return {head, key};
}

template <class Key, bool Descending, reading Reading>
struct headed_order {
  using headed = headed_text<character_of<Key>>;

  constexpr bool operator()(headed a, headed b) const {
    return a.head != b.head ? (Descending ? a.head > b.head : a.head < b.head)
                            : by_whole_text(a.whole, b.whole);
  }
  text_order<Key, Descending, Reading> by_whole_text;
};

// Any sort must compare two keys that end up side by side. So if the merge met no tie, there is
// none to look for.
template <marking Marks, std::size_t Capacity, class Key, class Comp>
constexpr void merge_texts(permutation<Capacity>& perm, const Key* keys, Comp comp,
                           const bool& met_a_tie) {
  constant::merge_sort(perm, keys, comp);
  perm.has_ties = false;
  if constexpr (Marks == marking::ties) {
    if (met_a_tie) constant::mark_ties(perm, keys, comp);
  }
}

// Stably refines `perm` by the text of proj(rows[i]).
template <marking Marks, bool Descending, bool Folded, std::size_t Capacity, class Row, class Proj>
constexpr void text_sort(permutation<Capacity>& perm, Row* rows, Proj& proj) {
  using Key = key_in<Row*, Proj>;
  using Char = character_of<Key>;
  const std::size_t size = perm.size;
  scratch<text<Char>, Capacity> keys(size);
  if constexpr (is_identity<Proj>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of(rows[i]));
  } else if constexpr (member_of<Proj, Row>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of(rows[i].*proj));
  } else {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::text_of(detail::invoke(proj, rows[i])));
  }

  bool met_a_tie = false;
  if constexpr (!Folded && std::is_same_v<Char, char>) {
    bool all_memcmp = true;
#if !defined(__clang__) || !FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memcmp)
    for (std::size_t i = 0; all_memcmp && i != size; ++i) all_memcmp = can_memcmp(keys.at[i]);
#endif
    using by_memcmp = text_order<Key, Descending, reading::by_memcmp>;
    if (all_memcmp)
      return constant::merge_texts<Marks>(perm, keys.at + 0, by_memcmp{met_a_tie}, met_a_tie);
  }
  scratch<headed_text<Char>, Capacity> headed(size);
  FOLDSORT_DETAIL_FOR(i, size, headed.at[i] = constant::with_head<Folded>(keys.at[i]));
  using by_head =
      headed_order<Key, Descending, Folded ? reading::by_folded_unit : reading::by_unit>;
  constant::merge_texts<Marks>(perm, headed.at + 0, by_head{{met_a_tie}}, met_a_tie);
}

} // namespace foldsort::detail::constant
