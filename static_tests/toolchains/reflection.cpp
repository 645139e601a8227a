// Every sort, check and index on std::meta::info, which exists only at compile time.
#include <foldsort/foldsort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <meta>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using namespace foldsort;
using std::meta::info;

// clang-format off
constexpr std::array types{^^double, ^^char, ^^float, ^^short};
constexpr std::array rising{^^char, ^^short, ^^float, ^^double};
enum class colour { red, green, blue };
constexpr std::array colours{^^colour::red, ^^colour::green, ^^colour::blue};
// clang-format on

constexpr auto bytes = [](info type) consteval { return size_of(type); };
constexpr auto name = [](info entity) consteval { return identifier_of(entity); };
constexpr auto smaller = [](info a, info b) consteval { return size_of(a) < size_of(b); };

consteval bool in_place(auto sort_all) {
  std::vector<info> all(types.begin(), types.end());
  sort_all(all);
  return std::ranges::equal(all, rising);
}
static_assert(in_place([](auto& all) consteval { sort(all, {}, bytes); }));
static_assert(in_place([](auto& all) consteval { sort(all, smaller); }));
static_assert(in_place([](auto& all) consteval { sort(all, {}, std::meta::size_of); }));
static_assert(in_place([](auto& all) consteval { stable_sort(all, {}, bytes); }));
static_assert(in_place([](auto& all) consteval { partial_sort(all, all.end(), {}, bytes); }));
static_assert(in_place([](auto& all) consteval {
  std::array<info, 2> scratch{};
  stable_sort_with(all, scratch, {}, bytes);
}));
static_assert(in_place([](auto& all) consteval {
  for (auto nth = all.begin(); nth != all.end(); ++nth) nth_element(nth, nth, all.end(), {}, bytes);
}));
static_assert([]() consteval {
  auto all = types;
  return sort(all, {}, bytes), all;
}() == rising);

static_assert(sorted(types, {}, bytes) == rising && sorted(types, smaller) == rising);
static_assert(sorted(types, greater, by(descending(bytes), bytes)) == rising);
static_assert(sorted(colours, {}, name)[0] == colours[2]);
static_assert(argsort(types, {}, bytes) == std::array<std::size_t, 4>{1, 3, 2, 0});
static_assert(sorted_unique({types[0], types[1], types[0]}, {}, bytes).size() == 2);
static_assert(sorted_v<types, less, bytes> == rising && sorted_v<types, smaller> == rising);
static_assert(sorted_unique_v<types, less, bytes> == rising);

static_assert(check_sorted(rising, {}, bytes) && !diagnose_sorted(types, {}, bytes));
static_assert(check_strictly_sorted(rising, smaller) && !diagnose_strictly_sorted(types, smaller));
static_assert(check_unique(colours, {}, name) && !diagnose_unique({types[0], types[0]}, {}, bytes));
static_assert(check_order(types, smaller) && diagnose_order(types, {}, bytes));
static_assert(check_permutation(types, rising, {}, bytes) && check_permutation(types, rising));
static_assert(!diagnose_permutation(types, colours));
static_assert(check_sorted_v<rising, less, bytes> && check_strictly_sorted_v<rising, smaller>);
static_assert(check_unique_v<colours, less, name>);

static_assert(index_v<types, less, bytes>.at(sizeof(short)) == types[3]);
static_assert(index_v<types, smaller>[0] == types[1]);
static_assert(unique_index_v<colours, less, name>.at("green") == colours[1]);
static_assert(!unique_index_v<colours, less, name>.contains("pink"));
static_assert(make_map<std::string_view, info>({{"d", types[0]}, {"c", types[1]}}).at("c") ==
              types[1]);
static_assert(make_set(types, smaller).contains(types[2]));

} // namespace
