// An array of anything but characters compares as a std::array does: a zero does not end it.
#include <foldsort/sort/argsort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace {

using namespace foldsort;

struct vendor {
  std::uint8_t prefix[3];
};
constexpr vendor vendors[]{{{0, 0x80, 1}}, {{0, 0, 2}}, {{0, 0, 1}}};
static_assert(argsort(vendors, less, &vendor::prefix) == std::array<std::size_t, 3>{2, 1, 0});

constexpr const auto& by_prefix = unique_index_v<vendors, less, &vendor::prefix>;
constexpr std::uint8_t known[]{0, 0, 2}, unknown[]{0, 0, 3};
static_assert(by_prefix.get_if(known) == &vendors[1] && !by_prefix.contains(unknown));
static_assert(by_prefix.get_if(std::array<std::uint8_t, 3>{0, 0x80, 1}) == &vendors[0]);

struct guid {
  std::uint32_t a;
  std::uint16_t b, c;
  std::uint8_t d[8];
};
constexpr guid guids[]{
    {1, 2, 3, {0, 0, 0, 0, 0, 0, 0, 9}}, {1, 2, 3, {0, 0, 0, 0, 0, 0, 0, 8}}, {0, 2, 3, {0xFF}}};
constexpr auto members = by(&guid::a, &guid::b, &guid::c, &guid::d);
static_assert(argsort(guids, less, members) == std::array<std::size_t, 3>{2, 1, 0});

constexpr const auto& by_guid = unique_index_v<guids, less, members>;
constexpr guid copy = guids[0], absent{1, 2, 3, {}};
static_assert(by_guid.get_if(members(copy)) == &guids[0] && !by_guid.contains(members(absent)));
static_assert(by_guid.get_if({1, 2, 3, copy.d}) == &guids[0]);

} // namespace
