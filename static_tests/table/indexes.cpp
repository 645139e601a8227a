// Indexes over the user's own rows.
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <ranges>
#include <string_view>
#include <tuple>

using namespace foldsort;
using namespace std::string_view_literals;

struct device {
  std::uint16_t vendor, model;
  const char* name;
  char code[2]; // With no terminator.
};
constexpr device devices[]{{2, 5, "disk", {'d', 'k'}},
                           {1, 9, "Mouse", {'m', 's'}},
                           {2, 1, "disk", {'d', '1'}},
                           {1, 3, nullptr, {}},
                           {4, 4464, "", {'e'}}};

constexpr bool are(const auto& found, std::initializer_list<int> numbers) {
  return std::ranges::equal(found, numbers, {}, [](const device& row) { return &row - devices; });
}

// One key, which repeats.
constexpr const auto& by_name = index_v<devices, {}, &device::name>;
static_assert(std::ranges::random_access_range<decltype(by_name)> &&
              std::ranges::sized_range<decltype(by_name)>);
static_assert(std::is_same_v<std::ranges::range_reference_t<decltype(by_name)>, const device&>);
static_assert(are(by_name, {3, 4, 1, 0, 2}) && &by_name[1] == &devices[4]);
static_assert(are(by_name.equal_range("disk"), {0, 2}) && by_name.count("disk"sv) == 2);
static_assert(by_name.get_if("disk") == devices && by_name.get_if("dis") == nullptr);
static_assert(by_name.at("").vendor == 4 &&
              by_name.find(static_cast<const char*>(nullptr))->model == 3);
static_assert(by_name.find("mouse") == by_name.end() && by_name.count("Mouse") == 1);
static_assert(&*by_name.lower_bound("a") == devices &&
              by_name.upper_bound("disk") == by_name.end());
static_assert([] {
  const auto [first, last] = by_name.equal_range("disk");
  return last - first == 2;
}());
static_assert(unique_index_v<devices, greater, &device::code>.at("ms").model == 9);
static_assert(!unique_index_v<devices, case_insensitive_less, &device::code>.contains("D") &&
              unique_index_v<devices, case_insensitive_less, &device::code>.contains("DK"));

// Several keys: all of them, or the first few.
constexpr const auto& by_id = unique_index_v<devices, {}, by(&device::vendor, &device::model)>;
static_assert(are(by_id, {3, 1, 2, 0, 4}) && by_id.get_if({2, 1}) == &devices[2] &&
              !by_id.contains({2, 2}));
static_assert(are(by_id.equal_range(2), {2, 0}) && by_id.count(1) == 2 && by_id.count(3) == 0);
static_assert(!by_id.contains({4, 70'000}) && by_id.lower_bound(-1) == by_id.begin() &&
              by_id.lower_bound(65'537) == by_id.end());
static_assert(by_id.contains(std::pair{1, 9}) &&
              by_id.contains(by(&device::vendor, &device::model)(devices[0])));

constexpr const auto& newest =
    index_v<devices, {}, by(&device::name, descending(&device::model), &device::code)>;
static_assert(are(newest.equal_range("disk"), {0, 2}) && are(newest.equal_range({"disk", 1}), {2}));
static_assert(newest.contains({"disk", 5, "dk"}) &&
              &*newest.lower_bound({"disk", 4}) == &devices[2]);
static_assert(are(index_v<devices, {}, descending(&device::vendor)>.equal_range(2), {0, 2}));
constexpr const auto& backwards =
    index_v<devices, {}, descending(by(&device::vendor, &device::model))>;
static_assert(are(backwards.equal_range(2), {0, 2}) && are(backwards.equal_range({1, 3}), {3}));
constexpr auto tied = [](const device& row) { return std::tie(row.vendor, row.model); };
static_assert(are(index_v<devices, greater, tied>.equal_range(1), {1, 3}));

// Row numbers of the smallest type, or none.
template <std::size_t N, int Step>
constexpr auto numbers = [] {
  std::array<int, N> all{};
  for (int next = 0; int& each : all) each = next += Step;
  return all;
}();
static_assert(sizeof index_v<numbers<256, -1>>.stored == 256 &&
              sizeof index_v<numbers<257, -1>>.stored == 514);
static_assert(sizeof index_v<numbers<257, 1>>.stored <= 2 && index_v<numbers<257, 1>>.at(9) == 9);
static_assert(index_v<numbers<0, 1>>.empty() && !index_v<numbers<0, 1>>.contains(0));
