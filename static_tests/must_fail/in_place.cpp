// Mistakes in calls to the in-place algorithms.
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>

#include <vector>

namespace {

constexpr int select_among_three(int position) {
  int values[]{3, 1, 2, 0, 0};
  foldsort::nth_element(values, values + position, values + 3);
  return values[position];
}
static_assert(select_among_three(2) == 3);

#ifdef NTH_IS_PAST_THE_END
// expect: position_is_outside_the_range
static_assert(select_among_three(4) == 0);
#endif

constexpr int least_of_the_last_three(int middle) {
  int values[]{0, 0, 3, 1, 2};
  foldsort::partial_sort(values + 2, values + middle, values + 5);
  return values[2];
}
static_assert(least_of_the_last_three(3) == 1);

#ifdef MIDDLE_IS_BEFORE_THE_START
// expect: position_is_outside_the_range
static_assert(least_of_the_last_three(1) == 3);
#endif

#ifdef SPACESHIP
// expect: the comparator is three-way: return a < b
void order(int (&values)[40]) {
  foldsort::sort(values, [](int a, int b) { return a <=> b; });
}
#endif

#ifdef SHORT_LEGACY_PROXY
// expect: proxy is not std::sortable: give the iterator iter_move
struct proxy {
  proxy& operator=(int);
  operator int() const;
};
struct cursor : std::vector<int>::iterator {
  using reference = proxy;
  proxy operator*() const;
};
void order(cursor first, cursor last) { foldsort::sort(first, last); }
#endif

} // namespace
