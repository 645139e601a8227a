// A bare-metal image for a Cortex-M0, which faults on a misaligned access. It sorts, checks and
// searches packed rows by pointers to their members.
#include "runtime_tests/firmware/board.hpp"

#include <foldsort/check/sorted.hpp>
#include <foldsort/core/by.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table/index.hpp>

#include <array>
#include <cstdint>
#include <span>

extern "C" volatile std::uint32_t configuration_and_control; // From arm.ld.

namespace {

struct [[gnu::packed]] record {
  char tag;
  std::uint32_t id;
  std::uint16_t group;
};

constexpr std::array<record, 5> records{
    {{'c', 30, 1}, {'a', 10, 1}, {'e', 50, 2}, {'d', 40, 2}, {'b', 20, 1}}};

volatile bool expects_fault = false;

// Out of line, so that the optimiser knows neither the rows nor their address.
[[gnu::noipa]] void require_order(const char* claim, void (*arrange)(std::span<record>)) {
  auto rows = records;
  arrange(rows);
  char tag = 'a';
  for (const record& row : rows) board::require(row.tag == tag++, claim);
  board::require(foldsort::diagnose_sorted(rows, {}, &record::id).kind == foldsort::fault::none,
                 "diagnose_sorted");
}

[[gnu::noipa]] char tag_of(std::uint32_t id) {
  return foldsort::index_v<records, foldsort::less, &record::id>.at(id).tag;
}

[[gnu::noipa]] std::uint32_t read(const record& row, std::uint32_t record::* member) {
  return row.*member;
}

} // namespace

void board::run() {
  // The board has an M4, which is as strict as an M0 only when told to be.
  constexpr std::uint32_t trap_misaligned = 1U << 3U;
  configuration_and_control = configuration_and_control | trap_misaligned;

  using rows = std::span<record>;
  static constexpr auto by_group = foldsort::by(&record::group, &record::id);
  require_order("sort", [](rows all) { foldsort::sort(all, {}, &record::id); });
  require_order("by", [](rows all) { foldsort::sort(all, {}, by_group); });
  require_order("stable_sort", [](rows all) { foldsort::stable_sort(all, {}, &record::id); });
  require_order("partial_sort",
                [](rows all) { foldsort::partial_sort(all, all.end(), {}, &record::id); });
  require_order("nth_element", [](rows all) {
    for (auto nth = all.begin(); nth != all.end(); ++nth)
      foldsort::nth_element(nth, nth, all.end(), {}, &record::id);
  });
  require_order("sorted", [](rows all) {
    const auto copy = foldsort::sorted(all.first<records.size()>(), {}, by_group);
    for (std::size_t i = 0; i != copy.size(); ++i) all[i] = copy[i];
  });
  for (const record& row : records) require(tag_of(row.id) == row.tag, "index_v");

  // A good run ends in `on_fault`, which shows that the processor was watching.
  expects_fault = true;
  require(read(records[0], &record::id) + read(records[1], &record::id) == 0,
          "a plain read faults");
  exit(1);
}

void board::on_fault() {
  require(expects_fault, "no fault");
  exit(0);
}
