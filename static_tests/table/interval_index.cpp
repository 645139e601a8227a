#include "static_tests/support/address_blocks.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/table/interval_index.hpp>

#include <algorithm>
#include <array>
#include <compare>
#include <cstdint>
#include <limits>
#include <ranges>
#include <string_view>
#include <type_traits>
#include <utility>

namespace {

using foldsort::interval_index_v;
using support::address, support::address_block;

template <class First, class Last = First>
struct band {
  First first;
  Last last;
  int id;
};

template <const auto& Table, class Row = std::remove_cvref_t<decltype(Table[0])>>
constexpr auto index_of = interval_index_v<Table, &Row::first, &Row::last>;

// Nested address blocks, with a last bound that is computed.
constexpr auto blocks =
    interval_index_v<support::address_blocks, &address_block::first, &address_block::last>;
static_assert(blocks.at(address(192, 0, 0, 7)).rfc == 7335);
static_assert(blocks.at(address(192, 0, 0, 9)).rfc == 7723);
static_assert(blocks.at(address(192, 0, 0, 11)).rfc == 6890);
static_assert(blocks.at(address(192, 0, 0, 255)).rfc == 6890);
static_assert(blocks.at(0).rfc == 1122);
static_assert(blocks.at(1).rfc == 791);
static_assert(blocks.at(0xFFFF'FFFF).rfc == 919);
static_assert(blocks.get_if(address(10, 1, 2, 3)) == &support::address_blocks[0]);
static_assert(blocks.get_if(address(192, 0, 1, 0)) == nullptr);
static_assert(blocks.find(address(8, 8, 8, 8)) == blocks.end());
static_assert(blocks.find(1) == blocks.begin());

// It is a handle, and a range with the outer before the inner.
static_assert(std::is_empty_v<decltype(blocks)>);
static_assert(std::ranges::random_access_range<decltype(blocks)>);
static_assert(std::ranges::borrowed_range<std::remove_const_t<decltype(blocks)>>);
constexpr band<int> family[]{{5, 5, 3}, {0, 4, 1}, {20, 29, 4}, {0, 9, 0}, {5, 9, 2}};
static_assert(std::ranges::equal(index_of<family>, std::array{0, 1, 2, 3, 4}, {}, &band<int>::id));
constexpr auto outlives_its_copy = [] {
  const auto copy = index_of<family>;
  return copy.find(7);
}();
static_assert(outlives_its_copy->id == 2);

// The ends of the type, and points that lie beyond them.
constexpr band<std::int8_t> bytes[]{{127, 127, 2}, {-128, 127, 0}, {-128, -128, 1}};
static_assert(index_of<bytes>.at(-128).id == 1);
static_assert(index_of<bytes>.at(-127).id == 0);
static_assert(index_of<bytes>.at(126).id == 0);
static_assert(index_of<bytes>.at(127U).id == 2);
static_assert(!index_of<bytes>.contains(128));
static_assert(!index_of<bytes>.contains(-129));
static_assert(index_of<bytes>.at(126.5).id == 0);
static_assert(!index_of<bytes>.contains(127.5));
constexpr band<std::uint64_t> halves[]{{0, INT64_MAX, 0}, {UINT64_MAX / 2 + 1, UINT64_MAX, 1}};
static_assert(index_of<halves>.at(UINT64_MAX).id == 1);
static_assert(!index_of<halves>.contains(-1));

// The two bounds may differ in type.
constexpr band<std::uint8_t, int> mixed[]{{200, 300, 1}, {0, 9, 0}};
static_assert(index_of<mixed>.at(300).id == 1);
static_assert(!index_of<mixed>.contains(301));
static_assert(!index_of<mixed>.contains(-1));

constexpr float infinity = std::numeric_limits<float>::infinity();
constexpr band<float> levels[]{{0.1F, 0.5F, 1}, {-infinity, -0.0F, 0}, {1, infinity, 2}};
static_assert(index_of<levels>.at(0.1).id == 1);
static_assert(index_of<levels>.at(0).id == 0);
static_assert(index_of<levels>.at(infinity).id == 2);
static_assert(!index_of<levels>.contains(0.75F));
static_assert(!index_of<levels>.contains(std::numeric_limits<float>::quiet_NaN()));

constexpr band<const char*> volumes[]{{"m", "z", 1}, {"a", "lz", 0}, {"mac", "mc", 2}};
static_assert(index_of<volumes>.at("macro").id == 2);
static_assert(index_of<volumes>.at(std::string_view("mcx", 2)).id == 2);
static_assert(index_of<volumes>.at("mcx").id == 1);
static_assert(!index_of<volumes>.contains("zebra"));
constexpr band<char[2]> codes[]{{{'A', 'A'}, {'A', 'Z'}, 0}};
static_assert(index_of<codes>.contains("AZ"));
static_assert(!index_of<codes>.contains("AZA"));

constexpr band<std::pair<int, int>> versions[]{{{2, 0}, {2, 9}, 1}, {{1, 2}, {1, 8}, 0}};
static_assert(index_of<versions>.at({1, 8}).id == 0);
static_assert(!index_of<versions>.contains(std::pair{1, 9}));

// A bound with an order of its own.
struct date {
  int year, month;
  friend constexpr auto operator<=>(const date&, const date&) = default;
};
constexpr band<date> terms[]{{{2001, 9}, {2002, 6}, 1}, {{2001, 1}, {2004, 12}, 0}};
static_assert(index_of<terms>.at(date{2002, 6}).id == 1);
static_assert(index_of<terms>.at({2002, 7}).id == 0);

// Any table that an index takes, and any projection.
constexpr std::array<band<int>, 0> nothing{};
static_assert(index_of<nothing>.empty());
static_assert(!index_of<nothing>.contains(0));
constexpr foldsort::fixed_list<int, 9> starts{30, 10};
constexpr int four_on(int start) { return start + 4; }
constexpr auto runs = interval_index_v<starts, [](int start) { return start; }, four_on>;
static_assert(runs.size() == 2);
static_assert(runs.at(34) == 30);
static_assert(!runs.contains(15));

template <class Point>
concept seeks = requires(Point point) { blocks.contains(point); };
static_assert(seeks<short>);
static_assert(!seeks<std::string_view>);

} // namespace
