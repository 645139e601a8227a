// A table's rows are what its iterators give, whatever its storage looks like.
#include <foldsort/check.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <ranges>

namespace {

using namespace foldsort;

// The fewest rows that take more than one evaluation, when the price of a row is not known.
constexpr std::size_t size = 257;
constexpr auto numbers = [] {
  std::array<int, size> all{};
  for (std::size_t i = 0; i != size; ++i) all[i] = static_cast<int>(i * 100 % size);
  return all;
}();

constexpr bool counts_up(const auto& table, int first) {
  for (const int each : table)
    if (each != first++) return false;
  return table.size() == size;
}

#if __cpp_lib_ranges >= 202110L // Before that no standard view owns its rows.
struct negate {
  constexpr int operator()(int number) const { return -number; }
};
constexpr std::ranges::transform_view negated{std::array(numbers), negate{}};
static_assert(counts_up(sorted_v<negated>, -256));
#endif

struct backwards {
  constexpr auto begin() const { return stored.rbegin(); }
  constexpr auto end() const { return stored.rend(); }
  std::array<int, size> stored;
};
constexpr backwards reversed{numbers};
static_assert(counts_up(sorted_unique_v<reversed>, 0));
static_assert(counts_up(index_v<reversed>, 0));
static_assert([] {
  for (const int& each : reversed)
    if (index_v<reversed>.get_if(each) != &each) return false;
  return true;
}());

struct first_three : std::array<int, 8> {
  constexpr std::size_t size() const { return used; }
  constexpr auto end() const { return begin() + used; }
  std::size_t used = 3;
};
constexpr first_three part_filled{{4, 5, 6, 0, 0, 0, 0, 0}};
static_assert(sorted_v<part_filled, greater> == std::array{6, 5, 4});
static_assert(check_strictly_sorted(part_filled) && check_unique_v<part_filled>);
static_assert(index_v<part_filled>.size() == 3 && !index_v<part_filled>.contains(0));

} // namespace
