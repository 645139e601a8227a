// Checks take any sized random-access range, and sorted copies any whose length is in its type.
#include "static_tests/support/tables.hpp"

#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <span>
#include <utility>
#include <vector>

using namespace foldsort;
using std::array;

constexpr array rising{1, 2, 3};
constexpr array mixed{3, 1, 2, 1};
static_assert(check_sorted(std::span{rising}) && check_unique(std::span<const int>(rising)));
static_assert(diagnose_unique(std::span<const int>(mixed)) == finding{fault::repeated_key, 3, 1});
static_assert(check_order(std::span<const int>(mixed)));
static_assert(check_permutation(std::span<const int>(rising), std::span{mixed}.first<3>()));
static_assert(sorted(std::span{mixed}) == array{1, 1, 2, 3} &&
              sorted_unique(std::span{mixed}).size() == 3);

#if __cpp_lib_constexpr_vector >= 201907L
static_assert([] {
  const std::vector numbers{1, 3, 2};
  return diagnose_sorted(numbers).row == 2 && check_unique(numbers) &&
         check_permutation(numbers, rising);
}());
#endif

constexpr auto map = make_map<int, char>({{2, 'a'}, {1, 'b'}});
constexpr auto second = &std::pair<const int, char>::second;
static_assert(check_unique(map, {}, second) &&
              argsort(map, {}, second) == array<std::size_t, 2>{1, 0});
static_assert(sorted_v<map, {}, second>[0].first == 2);

// These have no array of rows behind them.
static_assert(check_sorted(index_v<mixed>) && sorted(index_v<mixed>, greater) == array{3, 2, 1, 1});
static_assert(check_strictly_sorted(packed_set_v<rising>) &&
              check_strictly_sorted_v<packed_set_v<rising>>);

template <int... Ids>
constexpr bool are_distinct = check_unique({Ids...});
static_assert(are_distinct<> && are_distinct<1> && are_distinct<2, 1>);

// In several evaluations.
constexpr const auto& rows = support::int_rows<700, support::pattern::ascending>;
static_assert(check_sorted_v<mixed, {}, [](int) { return 0; }> &&
              check_sorted_v<rows, {}, &support::int_row::key>);
static_assert(check_strictly_sorted_v<rows, support::by_key> &&
              check_unique_v<rows, support::by_key>);

// Data members with the names that a length in the type would have.
struct slice {
  [[nodiscard]] constexpr const int* begin() const { return data; }
  [[nodiscard]] constexpr const int* end() const { return data + size; }
  const int* data;
  std::size_t size, extent;
};
constexpr int two_then_less[]{1, 2, 0};
static_assert(foldsort::check_sorted(slice{two_then_less, 2, 0}));
static_assert(!foldsort::diagnose_sorted(slice{two_then_less, 3, 0}));
