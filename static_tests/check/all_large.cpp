// `check_all` and `concat` take as many rows as `check_sorted`.
#include <foldsort/check.hpp>
#include <foldsort/sort/concat.hpp>

#include <array>

namespace {

struct row {
  int key;
};
constexpr std::array<int, 125'000> half{};
constexpr auto numbers = foldsort::concat(half, half);
constexpr std::array<row, 250'000> rows{};
constexpr auto is_zero = [](int x) { return x == 0; };

static_assert(foldsort::check_sorted(numbers));
static_assert(foldsort::check_all(numbers, is_zero));
static_assert(foldsort::check_all(rows, is_zero, &row::key));

} // namespace
