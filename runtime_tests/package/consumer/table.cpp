#include <foldsort/foldsort.hpp>

#include <string_view>

static_assert(FOLDSORT_VERSION >= 10000);

constexpr auto fruit = foldsort::sorted({"pear", "fig", "apple"});
static_assert(foldsort::check_strictly_sorted(fruit));

int main() { return std::string_view(fruit[0]) == "apple" ? 0 : 1; }
