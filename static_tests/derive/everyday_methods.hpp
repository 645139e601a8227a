// One law for each method that `sorted` and `sorted_v` have: it gives what insertion sort gives,
// tags and all. A projection of the key leads to each method. faults.py puts a fault into each
// method, to show that its law notices.
#pragma once

// A piece of work is then 4 rows, so that a handful takes every staged path.
#define FOLDSORT_DETAIL_TINY_THRESHOLDS 1

#include <foldsort/derive/specification.hpp>
#include <foldsort/laws.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table/case_insensitive.hpp>

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

namespace everyday {

struct wrapped {
  int number;
};

} // namespace everyday

template <>
struct foldsort::sort_key<everyday::wrapped> {
  constexpr int operator()(everyday::wrapped key) const { return key.number; }
};

namespace everyday {

namespace laws = foldsort::laws;
using foldsort::less, laws::tagged;

inline constexpr std::size_t longest = 24;
using list = foldsort::fixed_list<tagged, longest>;

// Each of these keeps the order of the keys from 0 to 23.
inline constexpr const char* words[longest]{
    "",     "a",     "aa", "aaaa", "aaaaa", "aaaab", "ab",   "b",    "ba",   "bb",    "c",     "ca",
    "caaa", "caaaa", "cb", "d",    "e",     "f",     "ffff", "fffg", "fffh", "fffha", "fffhb", "g"};
inline constexpr auto word = [](tagged x) { return std::string_view(words[x.key]); };
inline constexpr auto wide = [](tagged x) { return (x.key - 9LL) * 0x1'0101'0101; };
inline constexpr auto real = [](tagged x) { return (x.key - 9) / 4.0; };
inline constexpr auto quotient = [](tagged x) { return x.key / 4; };
inline constexpr auto digits = [](tagged x) { return std::pair(x.key / 4, x.key % 4); };
inline constexpr auto wrap = [](tagged x) { return wrapped{x.key}; };
inline constexpr auto quotient_and_word = foldsort::by(quotient, word);

// Every list of up to 3 elements, and then samples that are long enough to hold runs.
template <auto Comp, auto Proj>
constexpr laws::verdict<list> sorted_by() {
  const auto sorter = [](auto& xs, auto /*comp*/) { xs = foldsort::sorted(xs, Comp, Proj); };
  const auto [holds, cases, xs] = laws::sorts_stably<3>(sorter);
  if (!holds) return {false, cases, {xs.begin(), xs.end()}};
  return laws::sorts_stably_sampled<longest>(sorter);
}

template <int Step, int Keys>
inline constexpr list table = [] {
  list xs;
  for (int i = 0; !xs.full(); ++i) xs.push_back({i * Step % 24 * Keys / 24, i});
  return xs;
}();

template <auto Comp, auto Proj, const list& Table = table<7, 19>>
constexpr laws::verdict<list> sorted_v_by() {
  const auto& rows = foldsort::sorted_v<Table, Comp, Proj>;
  const list expected = foldsort::derive::insertion_sort(Table, laws::by_key);
  return {list(rows.begin(), rows.end()) == expected, 1, Table};
}

inline constexpr auto whole = [](tagged x) { return x; };

} // namespace everyday

// LAW(name, verdict)
#define EVERYDAY_LAWS(LAW)                                                                         \
  LAW(merge, sorted_by<laws::by_key, whole>())                                                     \
  LAW(radix, sorted_by<less, wide>())                                                              \
  LAW(float_ranks, sorted_by<less, real>())                                                        \
  LAW(text, sorted_by<less, word>())                                                               \
  LAW(folded_text, sorted_by<foldsort::case_insensitive_less, word>())                             \
  LAW(packed_members, sorted_by<less, digits>())                                                   \
  LAW(columns_in_turn, sorted_by<less, quotient_and_word>())                                       \
  LAW(sort_keys, sorted_by<less, wrap>())                                                          \
  LAW(merge_tree, sorted_v_by<laws::by_key, whole>())                                              \
  LAW(in_order_already, sorted_v_by<less, &tagged::key, table<1, 9>>())                            \
  LAW(counting_passes, sorted_v_by<less, wide>())                                                  \
  LAW(table_of_ranks, sorted_v_by<less, digits>())                                                 \
  LAW(table_of_texts, sorted_v_by<less, word>())
