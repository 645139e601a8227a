// Compares what an in-place algorithm did with the specification.
#pragma once

#include <foldsort/derive/specification.hpp>
#include <foldsort/laws/tagged.hpp>

#include "runtime_tests/support/elements.hpp"
#include "runtime_tests/support/in_place.hpp"
#include "static_tests/support/patterns.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace support {

using tagged_list = std::vector<foldsort::laws::tagged>;

// Tags are positions. Dividing the keys by `tie` makes runs of equal keys in any pattern.
inline tagged_list tagged_input(pattern shape, std::size_t length, std::uint64_t tie = 1) {
  tagged_list input(length);
  for (std::size_t i = 0; i != length; ++i) {
    const std::uint64_t key = key_at(shape, i, length, length << 32U) % (4 * length + 8);
    input[i] = {static_cast<int>(key / tie), static_cast<int>(i)};
  }
  return input;
}

// Insertion sort is quadratic, so on long inputs std::sort by key and then tag stands in for it.
inline tagged_list specification(tagged_list xs) {
  using list = foldsort::fixed_list<foldsort::laws::tagged, 600>;
  if (xs.size() > list::capacity()) {
    std::sort(xs.begin(), xs.end(),
              [](auto a, auto b) { return a.key != b.key ? a.key < b.key : a.tag < b.tag; });
    return xs;
  }
  const list sorted =
      foldsort::derive::insertion_sort(list(xs.begin(), xs.end()), foldsort::laws::by_key);
  return {sorted.begin(), sorted.end()};
}

template <class Rows>
Rows rows_from(const tagged_list& input) {
  Rows rows;
  // No spare capacity, in which AddressSanitizer would miss a step past the end.
  if constexpr (requires { rows.reserve(0); }) rows.reserve(input.size());
  for (const auto [key, tag] : input) rows.push_back({key, tag});
  return rows;
}

template <class Rows>
tagged_list tagged_from(const Rows& rows) {
  tagged_list list;
  list.reserve(std::size(rows));
  for (const auto& row : rows) list.push_back({checked_key{}(row), row.tag});
  return list;
}

inline bool same_elements(const tagged_list& output, const tagged_list& input) {
  std::vector<char> seen(input.size());
  return output.size() == input.size() && std::ranges::all_of(output, [&](auto element) {
           const auto origin = static_cast<std::size_t>(element.tag);
           return input.at(origin) == element && seen[origin]++ == 0;
         });
}

inline bool in_promised_order(const tagged_list& output, const tagged_list& sorted, promise kept) {
  if (kept.from == kept.to) return true;
  const auto* const got = output.data();
  const auto* const wanted = sorted.data();
  for (std::ptrdiff_t i = 0, size = std::ssize(output); i != size; ++i) {
    const bool right = i < kept.from ? got[i].key <= wanted[kept.from].key
                       : i < kept.to ? got[i].key == wanted[i].key
                                     : got[i].key >= wanted[kept.to - 1].key;
    if (!right) return false;
  }
  return true;
}

// Contents, order and stability, each by itself.
inline void check_outcome(const tagged_list& output, const tagged_list& input,
                          const tagged_list& sorted, promise kept) {
  CHECK(same_elements(output, input));
  CHECK(in_promised_order(output, sorted, kept));
  if (kept.stable) CHECK((output == sorted));
  CHECK(std::exchange(watched_row::misuses, 0) == 0);
}

template <class Rows>
auto specification_test(const tagged_list& input) {
  return [&input, sorted = specification(input)](auto call) {
    Rows rows = rows_from<Rows>(input);
    const promise kept = call(rows, foldsort::less, checked_key{});
    check_outcome(tagged_from(rows), input, sorted, kept);
  };
}

// Calls `test(input)` on every pattern at every length, with keys divided by `tie`.
template <class Test>
void for_each_input(const std::vector<std::size_t>& lengths, std::uint64_t tie, Test test) {
  for (const std::size_t length : lengths) {
    for (const pattern shape : all_patterns) {
      INFO(length, " elements, ", std::string(name_of(shape)), ", keys divided by ", tie);
      test(tagged_input(shape, length, tie));
    }
  }
}

} // namespace support
