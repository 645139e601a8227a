#include <foldsort/check/all.hpp>
#include <foldsort/core/fixed_list.hpp>

#include <array>
#include <cstddef>
#include <ranges>

namespace {

using namespace foldsort;

struct pin {
  int number;
  bool is_used;
  [[nodiscard]] constexpr bool is_low() const { return number < 8; }
};
constexpr pin pins[]{{2, true}, {7, true}, {9, false}, {12, false}};
constexpr auto is_even = [](int x) { return x % 2 == 0; };

static_assert(check_all({2, 4}, is_even));
static_assert(check_all({}, is_even));
static_assert(check_all(std::array<int, 0>{}, is_even));
static_assert(check_all(fixed_list<int, 4>{2}, is_even));
static_assert(check_all(pins, [](int number) { return number < 16; }, &pin::number));
static_assert(check_all(std::views::iota(0, 9), is_even, [](int x) { return 2 * x; }));

constexpr finding fails_at(std::size_t row) { return {fault::not_satisfied, row}; }
static_assert(diagnose_all({}, is_even));
static_assert(diagnose_all({1, 2, 3}, is_even) == fails_at(0));
static_assert(diagnose_all({2, 4, 6, 8, 10, 11}, is_even) == fails_at(5));
static_assert(diagnose_all(pins, is_even, &pin::number) == fails_at(1));
static_assert(diagnose_all(pins, &pin::is_used) == fails_at(2));
static_assert(diagnose_all(pins, &pin::is_low) == fails_at(2));
static_assert(diagnose_all(pins, is_even, [](pin x) { return x.number / 2; }) == fails_at(0));

// It stops at the first row that fails, so a later one may be no constant expression at all.
static_assert(diagnose_all({4, 0}, [](int x) { return 8 / x == 1; }) == fails_at(0));

} // namespace
