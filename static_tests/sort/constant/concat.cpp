#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/concat.hpp>

#include <algorithm>
#include <array>
#include <span>
#include <string_view>
#include <type_traits>

namespace {

using foldsort::concat, foldsort::fixed_list;

constexpr int c_array[]{3, 1};
constexpr std::array standard{4, 1, 5};
constexpr std::array<int, 0> empty{};
constexpr fixed_list<int, 4> list{9, 2};

static_assert(concat(c_array) == std::array{3, 1});
static_assert(concat(empty, empty).empty());
static_assert(concat(c_array, empty, standard, std::span(c_array)) ==
              std::array{3, 1, 4, 1, 5, 3, 1});
static_assert(concat(std::array<const int, 1>{7}, c_array) == std::array{7, 3, 1});

static_assert(std::is_same_v<decltype(concat(c_array, list, standard)), fixed_list<int, 9>>);
static_assert(std::ranges::equal(concat(c_array, list, standard), std::array{3, 1, 9, 2, 4, 1, 5}));

static_assert(concat({1, 2}) == std::array{1, 2});
static_assert(concat({1, 2}, {3}, {4}) == std::array{1, 2, 3, 4});
static_assert(concat({0}, c_array, standard) == std::array{0, 3, 1, 4, 1, 5});
static_assert(concat(c_array, {0}, {8, 9}) == std::array{3, 1, 0, 8, 9});

// Rows that can be neither assigned nor made by default.
struct command {
  constexpr command(std::string_view given, int number) : name(given), code(number) {}
  const std::string_view name;
  const int code;
  constexpr bool operator==(const command&) const = default;
};
constexpr command uart[]{{"baud", 1}, {"parity", 2}};
constexpr std::array<command, 0> no_commands{};
constexpr std::array flash{command{"erase", 3}};
static_assert(concat(no_commands, uart, no_commands, flash) ==
              std::array{uart[0], uart[1], flash[0]});
static_assert(concat(flash, {{"help", 0}}) == std::array{flash[0], command{"help", 0}});

constexpr char short_names[][4]{{'a'}, {'b', 'c', 'd', 'e'}};
static_assert(concat(short_names, short_names)[3][3] == 'e');

} // namespace
