#include <foldsort/table.hpp>

#include <tuple>

using namespace foldsort;

struct point {
  int x, y;
};
constexpr point points[]{{1, 2}, {2, 1}};
constexpr const auto& from_the_top = index_v<points, less, descending(by(&point::x, &point::y))>;
static_assert(from_the_top.contains({1, 2}) && from_the_top.contains(std::tuple{1, 2}));

#ifdef TOO_MANY_PARTS_IN_BRACES
// expect: foldsort: the probe has more parts than the key
bool has_it() { return from_the_top.contains({1, 2, 3}); }
#endif

#ifdef TOO_MANY_PARTS_IN_A_TUPLE
// expect: foldsort: the probe has more parts than the key
bool has_it() { return from_the_top.contains(std::tuple{1, 2, 3}); }
#endif
