// Integer members that are sorted as one number must give the order of insertion sort.
#include "static_tests/support/insertion_order.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/check/unique.hpp>
#include <foldsort/sort/argsort.hpp>

#include <array>
#include <cstdint>
#include <limits>
#include <string_view>
#include <tuple>
#include <utility>

using namespace foldsort;

enum class level : std::int16_t {};

struct row {
  bool flag;
  std::int8_t small;
  level rank;
  const std::int32_t count;
  std::uint32_t mask;
  std::string_view name;
};

// A part spills into its neighbour at its extremes, if anywhere.
template <class T>
constexpr T extreme(std::size_t i, std::uint64_t seed) {
  const T values[]{std::numeric_limits<T>::min(), std::numeric_limits<T>::max(), T(-1), 0, 1};
  return values[support::random_bits(i, seed) % 5];
}

constexpr auto rows = []<std::size_t... I>(std::index_sequence<I...>) {
  return std::array{row{I % 3 == 0, extreme<std::int8_t>(I, 1), level{extreme<std::int16_t>(I, 2)},
                        extreme<std::int32_t>(I, 3), extreme<std::uint32_t>(I, 4),
                        I % 2 == 0 ? "b" : "a"}...};
}(std::make_index_sequence<40>{});

template <auto... Members>
constexpr auto tied = [](const row& r) { return std::tie(r.*Members...); };

template <auto... Members>
constexpr bool sorts_as_tie(auto proj) {
  constexpr auto key = tied<Members...>;
  const auto rising = [key](const row& a, const row& b) { return key(a) < key(b); };
  const auto falling = [key](const row& a, const row& b) { return key(b) < key(a); };
  return argsort(rows, {}, proj) == support::insertion_order(rows, rising) &&
         argsort(rows, greater, proj) == support::insertion_order(rows, falling) &&
         diagnose_unique(rows, {}, proj) == diagnose_unique(rows, rising);
}

template <auto... Members>
constexpr bool sorts_by =
    sorts_as_tie<Members...>(by(Members...)) && sorts_as_tie<Members...>(tied<Members...>);

// 32, 40, 64 and 72 bits: either side of each width of number.
static_assert(sorts_by<&row::small, &row::flag, &row::rank>);
static_assert(sorts_by<&row::small, &row::count>);
static_assert(sorts_by<&row::count, &row::mask>);
static_assert(sorts_by<&row::flag, &row::mask, &row::count>);

// As a part among others, the number must keep the ties that it finds, and leave its own.
static_assert(sorts_as_tie<&row::name, &row::flag, &row::small, &row::rank>(
    by(&row::name, by(&row::flag, &row::small), &row::rank)));

// The bits that differ are far apart, so the digits between them get no pass.
constexpr std::array<std::pair<int, int>, 4> sparse{{{1, 0}, {0, 1}, {1, 1}, {0, 0}}};
static_assert(argsort(sparse) == std::array<std::size_t, 4>{3, 1, 0, 2});
