// A descent or a tie between the last row of one piece and the first of the next.
#include "static_tests/support/rising.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <string_view>

namespace {

using namespace foldsort;
using support::opaque_less, support::rising_until;

constexpr const auto& mended = sorted_v<rising_until<-1>, opaque_less>;
static_assert(mended.front() == -1 && mended.back() == 2047);
static_assert(index_v<rising_until<-1>, opaque_less>.get_if(-1) == &rising_until<-1>.back());

static_assert(sorted_unique_v<rising_until<2047>, opaque_less>.size() == 2048);
static_assert(check_sorted_v<rising_until<2047>, opaque_less>);

// One row more than a leaf, with text that takes a call to get at: case is still folded.
constexpr auto initial = [](int row) { return std::string_view(row == 0 ? "B" : "a"); };
constexpr std::array<int, 257> last_differs = [] {
  std::array<int, 257> rows{};
  rows.back() = 1;
  return rows;
}();
static_assert(sorted_v<last_differs, case_insensitive_less, initial>.front() == 1);

} // namespace
