// What the in-place algorithms accept and return, beside what they refuse.
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <array>
#include <list>
#include <ranges>
#include <span>
#include <type_traits>
#include <vector>

namespace {

template <const auto& Algorithm, class... Arguments>
using result = std::invoke_result_t<decltype(Algorithm), Arguments...>;
template <const auto& Algorithm, class... Arguments>
constexpr bool accepts = std::is_invocable_v<decltype(Algorithm), Arguments...>;

using ints = std::vector<int>;
using at = ints::iterator;
using std::ranges::dangling;

struct row {
  int key;
};

template <const auto& Sort, class... Extra>
constexpr bool has_the_interface_of_std_ranges() {
  static_assert(std::is_same_v<result<Sort, ints&, Extra...>, at>);
  static_assert(std::is_same_v<result<Sort, ints, Extra...>, dangling>);
  static_assert(std::is_same_v<result<Sort, std::ranges::subrange<at>, Extra...>, at>);
  static_assert(accepts<Sort, ints&, Extra..., bool (*)(int, int)>);
  static_assert(!accepts<Sort, ints&, Extra..., bool (*)(int)>);
  static_assert(!accepts<Sort, ints&, Extra..., decltype(foldsort::less), int row::*>);
  return true;
}
static_assert(has_the_interface_of_std_ranges<foldsort::sort>());
static_assert(has_the_interface_of_std_ranges<foldsort::stable_sort>());
static_assert(has_the_interface_of_std_ranges<foldsort::stable_sort_with, std::span<int>>());
static_assert(has_the_interface_of_std_ranges<foldsort::partial_sort, at>());
static_assert(has_the_interface_of_std_ranges<foldsort::nth_element, at>());

static_assert(accepts<foldsort::sort, int (&)[3]>);
static_assert(!accepts<foldsort::sort, const int (&)[3]>);
static_assert(accepts<foldsort::sort, std::vector<bool>&>);
static_assert(!accepts<foldsort::sort, const std::vector<bool>&>);
static_assert(!accepts<foldsort::sort, std::list<int>&>);
static_assert(!accepts<foldsort::sort, std::ranges::iota_view<int, int>>);
static_assert(accepts<foldsort::sort, row (&)[3], decltype(foldsort::less), int row::*>);
static_assert(!accepts<foldsort::sort, row (&)[3]>);

static_assert(accepts<foldsort::stable_sort_with, ints&, int (&)[3]>);
static_assert(accepts<foldsort::stable_sort_with, at, at, ints&>);
static_assert(!accepts<foldsort::stable_sort_with, ints&, const ints&>);
static_assert(!accepts<foldsort::stable_sort_with, ints&, std::span<long>>);

// Constant evaluation, through iterators that are not pointers, and past the leaves.
constexpr std::array<row, 40> scrambled() {
  std::array<row, 40> rows{};
  for (int i = 0; row & each : rows) each.key = i++ * 17 % 40;
  return rows;
}
constexpr int key_after(auto run, std::size_t position) {
  std::array<row, 40> rows = scrambled();
  run(rows.rbegin(), rows.rend());
  return rows[position].key;
}
static_assert(key_after([](auto a, auto b) { foldsort::sort(a, b, {}, &row::key); }, 3) == 36);
static_assert(key_after([](auto a,
                           auto b) { foldsort::stable_sort(a, b, foldsort::greater, &row::key); },
                        3) == 3);
static_assert(key_after([](auto a, auto b) { foldsort::partial_sort(a, a + 30, b, {}, &row::key); },
                        12) == 27);
static_assert(key_after([](auto a, auto b) { foldsort::nth_element(a, a + 9, b, {}, &row::key); },
                        30) == 9);

} // namespace
