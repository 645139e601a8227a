// The `_v` forms, on tables that are far beyond one evaluation of 100,000 steps.
#include "static_tests/support/tables.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

using namespace foldsort;
using namespace support;

constexpr std::uint64_t mark_of(int key) { return random_bits(static_cast<std::uint64_t>(key)); }
constexpr std::uint64_t mark_of(int_row row) { return mark_of(row.key) * (mark_of(row.tag) | 1U); }

// A sum over the rows that ignores their order, in pieces that fit the budget.
constexpr std::size_t piece = 1000;
template <const auto& Table, std::size_t End = Table.size()>
constexpr std::uint64_t checksum = [] {
  std::uint64_t sum = 0;
  for (std::size_t i = End - piece; i != End; ++i) sum += mark_of(Table[i]);
  if constexpr (End != piece) sum += checksum<Table, End - piece>;
  return sum;
}();

template <const auto& Table, auto Comp>
constexpr bool sorts = check_sorted_v<sorted_v<Table, Comp>, Comp> &&
                       checksum<sorted_v<Table, Comp>> == checksum<Table>;

static_assert(sorts<keys<int, 30'000>, less>);
static_assert(sorts<int_rows<3000>, by_key>);

constexpr std::pair<const char*, const char*> names[]{
#include "static_tests/examples/html_entities.inc"
};
template <std::size_t First = 0>
constexpr bool has_every_name = [] {
  constexpr std::size_t last = First + 50 < std::size(names) ? First + 50 : std::size(names);
  for (std::size_t i = First; i != last; ++i)
    if (packed_map_v<names>.at(names[i].first) != names[i].second) return false;
  if constexpr (last != std::size(names)) return has_every_name<last>;
  return true;
}();
static_assert(packed_map_v<names>.size() == std::size(names) && has_every_name<>);

// A table has the same layout as under any other compiler, even if its directory cannot be filled.
static_assert(sizeof(sorted_set<int, 6251>) >= sizeof(sorted_set<int, 6250>));
static_assert(sizeof(index_v<keys<int, 7000>>.stored) > 7000 * sizeof(std::uint32_t));
static_assert(index_v<keys<int, 7000>>.contains(keys<int, 7000>[5]));
