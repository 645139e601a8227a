// Judges what the compiler sorted, against the standard library at run time.
#pragma once

#include "static_tests/support/tables.hpp"

#include <foldsort/core/order.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <iterator>
#include <set>
#include <string_view>

namespace support {

// What tells a row from its equals: its tag, or where its text is.
template <class Key>
long identity_of(const keyed_row<Key>& row) {
  return row.tag;
}
inline const void* identity_of(std::string_view text) { return text.data(); }
inline long identity_of(int number) { return number; }

template <class Input, class Output, class Before = decltype(foldsort::less)>
void check_sorted_copy(const Input& input, const Output& output, Before before = {}) {
  const auto by_identity = [](const auto& a, const auto& b) {
    return identity_of(a) < identity_of(b);
  };
  const auto same_rows = [](const auto& a, const auto& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const auto& x, const auto& y) {
      return identity_of(x) == identity_of(y);
    });
  };
  // A multiset keeps equal rows in their order of arrival.
  const auto stably = [](const auto& rows, auto order) {
    return std::multiset(std::begin(rows), std::end(rows), order);
  };

  const bool in_order = std::is_sorted(output.begin(), output.end(), before);
  const bool same_contents = same_rows(stably(output, by_identity), stably(input, by_identity));
  const bool stable = same_rows(output, stably(input, before));
  CHECK(in_order);
  CHECK(same_contents);
  CHECK(stable);
}

} // namespace support
