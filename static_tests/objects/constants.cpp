// Constants that must be all that their object file holds.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <string_view>

namespace {

constexpr int numbers[]{3, 1, 2};
constexpr std::string_view words[]{"b", "a"};
static_assert(foldsort::check_unique(numbers));

} // namespace

extern constexpr auto constant_sorted = foldsort::sorted(numbers);
extern constexpr auto constant_sorted_v = foldsort::sorted_v<words>;
extern constexpr auto constant_unique = foldsort::sorted_unique(numbers);
extern constexpr auto constant_set = foldsort::make_set(numbers);
extern constexpr auto constant_map =
    foldsort::make_map<std::string_view, int>({{"b", 2}, {"a", 1}});
