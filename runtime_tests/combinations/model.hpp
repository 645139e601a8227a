// The manual's order and its rule for probes, on the oracle's values.
#pragma once

#include "runtime_tests/combinations/oracle.hpp"

#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace oracle {

static_assert(std::numeric_limits<long double>::digits >= 64, "a unit must hold any integer");

inline int compare(long double a, long double b) {
  if (std::isnan(a) || std::isnan(b)) return int{std::isnan(a)} - int{std::isnan(b)};
  return int{a > b} - int{a < b};
}

inline int compare(const part& a, const part& b, bool folds_case) {
  if (a.is_null || b.is_null) return int{b.is_null} - int{a.is_null};
  const auto read = [&](long double unit) {
    return folds_case && unit >= 'A' && unit <= 'Z' ? unit + ('a' - 'A') : unit;
  };
  for (std::size_t i = 0; i != a.units.size() && i != b.units.size(); ++i)
    if (const int sign = compare(read(a.units[i]), read(b.units[i]))) return sign;
  return int{a.units.size() > b.units.size()} - int{a.units.size() < b.units.size()};
}

// Only as many parts count as `b` has.
inline int compare(const trial& given, const key& a, const key& b) {
  for (std::size_t i = 0; i != b.size(); ++i) {
    const column& type = given.columns[i];
    if (const int sign = compare(a[i], b[i], given.folds_case && type.kind == column::text))
      return type.descends == given.falls ? sign : -sign;
  }
  return 0;
}

inline std::vector<std::size_t> stable_order(const trial& given) {
  std::vector<std::size_t> order(given.input.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  const auto key_at = [&](std::size_t i) -> const key& { return given.input[order[i]].key; };
  for (std::size_t i = 0; i != order.size(); ++i)
    for (std::size_t j = i; j != 0 && compare(given, key_at(j - 1), key_at(j)) > 0; --j)
      std::swap(order[j - 1], order[j]);
  return order;
}

inline rows sorted_input(const trial& given) {
  rows result;
  for (const std::size_t i : stable_order(given)) result.push_back(given.input[i]);
  return result;
}

// What a conversion to `type` makes of a number. For an integer type it must be whole.
inline long double converted(long double number, const column& type) {
  if (type.kind == column::real)
    return type.bytes == sizeof(float) ? static_cast<float>(number) : static_cast<double>(number);
  const long double span = std::ldexp(1.L, 8 * static_cast<int>(type.bytes));
  const long double least = type.is_signed ? -span / 2 : 0;
  number = std::fmod(number, span);
  return number < least ? number + span : number >= least + span ? number - span : number;
}

// A probe keeps its value, unless both are real, or plain char meets another byte.
inline part as_sought(part probe, const column& from, const column& to) {
  const bool are_bytes = from.kind == column::integer && to.kind == column::integer &&
                         from.bytes + to.bytes == 2 && (from.is_plain_char || to.is_plain_char);
  if ((from.kind == column::real && to.kind == column::real) || are_bytes)
    probe.units[0] = converted(probe.units[0], to);
  return probe;
}

} // namespace oracle
