// A real table with a key of two parts: Debian's list of PCI devices.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <tuple>
#include <utility>

namespace {

using namespace foldsort;

struct device {
  std::uint16_t vendor, model;
  const char* name;
};

constexpr device listed[]{
#include "pci_devices.inc"
};
// Debian 12 has this many. A later list is cut, so that one evaluation is always asked the same.
constexpr std::size_t count = 17'616;
constexpr std::span<const device, count> devices(listed, count);

constexpr auto shuffled = [] {
  std::array<device, count> rows{};
  for (std::size_t i = 0; i != count; ++i) rows[i] = listed[i * 10'007 % count];
  return rows;
}();

constexpr std::uint16_t vendors[]{
#include "pci_vendors.inc"
};

constexpr auto id = by(&device::vendor, &device::model);
constexpr auto tied = [](const device& d) { return std::tie(d.vendor, d.model); };
constexpr auto by_tuples = [](const device& a, const device& b) { return tied(a) < tied(b); };

bool is_the_list(const auto& rows) {
  return std::ranges::equal(rows, devices, {}, &device::name, &device::name);
}

} // namespace

TEST_CASE("the PCI devices are sorted by two keys, and checked") {
  static_assert(check_strictly_sorted_v<devices, by_tuples> && check_unique_v<shuffled, {}, id>);
  static constexpr auto by_parts = sorted(shuffled, {}, id);
  static constexpr auto by_tie = sorted(shuffled, {}, tied);
  CHECK(is_the_list(by_parts));
  CHECK(is_the_list(by_tie));
}

TEST_CASE("the PCI devices are searched in place, by two keys or by one") {
  constexpr const auto& by_id = unique_index_v<devices, {}, id>;
  static_assert(sizeof by_id.stored.perm <= 2);
  CHECK(std::ranges::all_of(
      devices, [&](const device& d) { return by_id.get_if({d.vendor, d.model}) == &d; }));
  CHECK(std::cmp_equal(by_id.count(0x8086), std::ranges::count(devices, 0x8086, &device::vendor)));
}

TEST_CASE("every PCI device has a vendor") {
  static_assert(check_subset_v<shuffled, vendors, {}, &device::vendor>);
  CHECK(check_subset(shuffled, vendors, {}, &device::vendor));
  CHECK(diagnose_subset(vendors, devices, {}, {}, &device::vendor).kind == fault::only_in_first);
}
