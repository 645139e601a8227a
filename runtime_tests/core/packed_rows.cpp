// A pointer to a member of a packed struct is read through a copy. The sanitised build checks that
// nothing here makes a misaligned reference, and runtime_tests/firmware/packed.cpp that it does not
// fault.
#include <foldsort/check/sorted.hpp>
#include <foldsort/check/unique.hpp>
#include <foldsort/core/by.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/table/index.hpp>

#include <doctest/doctest.h>

#include <array>
#include <compare>
#include <cstdint>
#include <type_traits>

namespace {

struct version {
  std::uint16_t high, low;
  friend constexpr auto operator<=>(const version&, const version&) = default;
};

struct [[gnu::packed]] record {
  char tag;
  std::uint32_t id;
  std::uint16_t group;
  version since;
};

constexpr std::array<record, 4> records{
    {{'c', 30, 1, {1, 2}}, {'a', 10, 2, {2, 0}}, {'d', 40, 1, {1, 1}}, {'b', 20, 2, {0, 9}}}};

constexpr bool has_tags(const std::array<record, 4>& rows, const char* tags) {
  for (const record& row : rows)
    if (row.tag != *tags++) return false;
  return true;
}

struct plain_record {
  std::uint32_t id;
};

using foldsort::detail::projection_result_t;
static_assert(std::is_same_v<projection_result_t<decltype(&record::id), record&>, std::uint32_t>);
static_assert(std::is_same_v<projection_result_t<decltype(&record::id), record*>, std::uint32_t>);
static_assert(std::is_same_v<projection_result_t<decltype(&record::tag), record&>, char&>);
static_assert(std::is_same_v<projection_result_t<decltype(&plain_record::id), plain_record&>,
                             std::uint32_t&>);

constexpr auto by_group = foldsort::by(&record::group, foldsort::descending(&record::id));
static_assert(has_tags(foldsort::sorted(records, {}, &record::id), "abcd"));
static_assert(has_tags(foldsort::sorted(records, {}, by_group), "dcba"));
static_assert(has_tags(foldsort::sorted(records, {}, foldsort::by(&record::since)), "bdca"));

} // namespace

TEST_CASE("packed rows are sorted and checked by a member") {
  auto rows = records;
  CHECK(has_tags(foldsort::sorted(rows, {}, &record::id), "abcd"));
  CHECK(has_tags(foldsort::sorted(rows, {}, by_group), "dcba"));
  CHECK(foldsort::diagnose_unique(rows, {}, &record::group).kind != foldsort::fault::none);
  foldsort::sort(rows, {}, &record::id);
  CHECK(has_tags(rows, "abcd"));
  CHECK(foldsort::diagnose_sorted(rows, {}, &record::id).kind == foldsort::fault::none);
}

TEST_CASE("the key of `by` holds its own copy of a packed member of class type") {
  auto rows = records;
  const auto key = foldsort::by(&record::since)(rows[0]);
  rows[0] = rows[1];
  CHECK(key < foldsort::by(&record::since)(rows[0]));
}

TEST_CASE("packed rows are found through an index") {
  const auto& by_id = foldsort::index_v<records, foldsort::less, &record::id>;
  const auto& by_version = foldsort::index_v<records, foldsort::less, &record::since>;
  for (const record& row : records) {
    CHECK(by_id.at(std::uint32_t{row.id}).tag == row.tag);
    CHECK(by_version.at(version{row.since}).tag == row.tag);
  }
  CHECK(!by_id.contains(25U));
  CHECK(by_id.lower_bound(25U)->tag == 'c');
  CHECK(foldsort::index_v<records, foldsort::less, by_group>.equal_range(2).size() == 2);
}
