// A bare-metal image that prints the mean instructions of each lookup, on probes that all hit. Each
// is also a function that can be linked by itself, to find its flash. WORDS names a set of keys in
// lookup_keys.hpp.
#include "lookup_keys.hpp"
#include "runtime_tests/firmware/board.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort/sorted.hpp>
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>

#ifndef WORDS
#define WORDS words32
#endif

namespace {

using named = std::pair<const char*, int>;
constexpr auto c_strings = [] {
  std::array<named, std::size(WORDS::rows)> all{};
  for (std::size_t i = 0; const auto& [key, value] : WORDS::rows) all[i++] = {key.data(), value};
  return all;
}();
constexpr auto c_strings_in_order = foldsort::sorted(c_strings);

struct device {
  std::uint16_t vendor, model;
  int driver;
};
constexpr auto devices = [] {
  std::array<device, 200> all{};
  for (std::size_t i = 0; i != all.size(); ++i)
    all[i] = {static_cast<std::uint16_t>(support::random_bits(i) % 20),
              static_cast<std::uint16_t>(i * 53), static_cast<int>(i)};
  return all;
}();
constexpr auto by_id = foldsort::by(&device::vendor, &device::model);
constexpr auto devices_in_order = foldsort::sorted(devices, {}, by_id);

template <std::size_t N>
constexpr auto ids = [] {
  std::array<std::pair<std::uint32_t, int>, N> all{};
  for (std::size_t i = 0; i != N; ++i)
    all[i] = {static_cast<std::uint32_t>(0x100 + i * i * 7), static_cast<int>(i)};
  return all;
}();

template <std::size_t N>
[[gnu::always_inline]] inline int by_loop(std::uint32_t id) {
  for (const auto& [own, value] : ids<N>)
    if (own == id) return value;
  return -1;
}

} // namespace

#define LOOKUP(name, parameter) extern "C" [[gnu::noinline]] int name(parameter)

LOOKUP(text_by_hand, const char* key) {
  for (std::size_t low = 0, high = c_strings_in_order.size(); low != high;) {
    const std::size_t middle = (low + high) / 2;
    const int sign = std::strcmp(c_strings_in_order[middle].first, key);
    if (sign == 0) return c_strings_in_order[middle].second;
    if (sign < 0) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return -1;
}
LOOKUP(text_map, const char* key) { return foldsort::sorted_map_v<c_strings>.value_or(key, -1); }
LOOKUP(text_index, const char* key) {
  const named* row = foldsort::unique_index_v<c_strings, {}, &named::first>.get_if(key);
  return row != nullptr ? row->second : -1;
}
LOOKUP(text_map_of_views, std::string_view key) {
  return foldsort::sorted_map_v<WORDS::rows>.value_or(key, -1);
}
LOOKUP(text_packed, std::string_view key) {
  return foldsort::packed_map_v<c_strings>.value_or(key, -1);
}

LOOKUP(parts_by_hand, device key) {
  const auto before = [](const device& a, const device& b) {
    return a.vendor != b.vendor ? a.vendor < b.vendor : a.model < b.model;
  };
  const auto* row = std::lower_bound(devices_in_order.begin(), devices_in_order.end(), key, before);
  return row != devices_in_order.end() && !before(key, *row) ? row->driver : -1;
}
LOOKUP(parts_index, device key) {
  const device* row = foldsort::index_v<devices, {}, by_id>.get_if({key.vendor, key.model});
  return row != nullptr ? row->driver : -1;
}

LOOKUP(four_by_hand, std::uint32_t id) { return by_loop<4>(id); }
LOOKUP(four_map, std::uint32_t id) { return foldsort::sorted_map_v<ids<4>>.value_or(id, -1); }
LOOKUP(twelve_by_hand, std::uint32_t id) { return by_loop<12>(id); }
LOOKUP(twelve_map, std::uint32_t id) { return foldsort::sorted_map_v<ids<12>>.value_or(id, -1); }

namespace {

// The value of each row is its number.
template <class Key>
void measure(const char* name, int (*lookup)(Key), const auto& rows, auto key_of) {
  std::size_t instructions = 0;
  for (int number = 0; const auto& row : rows) {
    const Key key = key_of(row);
    board::start_counting();
    const int found = lookup(key);
    instructions += board::instructions_counted();
    board::require(found == number++, name);
  }
  board::print(name);
  board::print(" ");
  board::print(instructions / rows.size());
  board::print("\n");
}

} // namespace

void board::run() {
#define MEASURE(name, rows, ...)                                                                   \
  measure(#name, name, rows, [](const auto& row) { return __VA_ARGS__; })
  MEASURE(text_by_hand, c_strings, row.first);
  MEASURE(text_map, c_strings, row.first);
  MEASURE(text_index, c_strings, row.first);
  MEASURE(text_map_of_views, c_strings, row.first);
  MEASURE(text_packed, c_strings, row.first);
  MEASURE(parts_by_hand, devices, row);
  MEASURE(parts_index, devices, row);
  MEASURE(four_by_hand, ids<4>, row.first);
  MEASURE(four_map, ids<4>, row.first);
  MEASURE(twelve_by_hand, ids<12>, row.first);
  MEASURE(twelve_map, ids<12>, row.first);
  exit(0);
}

void board::on_fault() { exit(1); }
