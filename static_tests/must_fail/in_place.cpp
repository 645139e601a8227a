// Mistakes in calls to the in-place algorithms.
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <type_traits>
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

struct row {
  int id;
};
constexpr auto id_of = [](const auto& given) { return given.id; };

// Generic code can still ask, with a member or a function in the place of the comparator.
template <const auto& Algorithm, class... Arguments>
constexpr bool wants_comparator_first =
    std::is_invocable_v<decltype(Algorithm), Arguments..., std::less<>, int row::*> &&
    !std::is_invocable_v<decltype(Algorithm), Arguments..., int row::*> &&
    !std::is_invocable_v<decltype(Algorithm), Arguments..., decltype(id_of)>;
using rows = row (&)[4];
static_assert(wants_comparator_first<foldsort::sort, rows>);
static_assert(wants_comparator_first<foldsort::stable_sort, row*, row*>);
static_assert(wants_comparator_first<foldsort::stable_sort_with, rows, rows>);
static_assert(wants_comparator_first<foldsort::stable_sort_with, row*, row*, rows>);
static_assert(wants_comparator_first<foldsort::nth_element, rows, row*>);
static_assert(wants_comparator_first<foldsort::partial_sort, row*, row*, row*>);

#ifdef SHORT_PROJECTION_FOR_COMPARATOR
// expect: foldsort: a projection goes after the comparator
void order(rows some) { foldsort::sort(some, &row::id); }
#endif

#ifdef SHORT_PROJECTION_FOR_COMPARATOR_IN_A_SELECTION
// expect: foldsort: a projection goes after the comparator
void order(rows some) { foldsort::nth_element(some, some + 1, some + 4, id_of); }
#endif

#ifdef PROJECTION_FOR_COMPARATOR_AFTER_SCRATCH
// expect: foldsort: a projection goes after the comparator
void order(rows some, rows scratch) { foldsort::stable_sort_with(some, scratch, &row::id); }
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

#ifdef WIDE_ARRAY_IN_A_PACKED_ROW
// expect: may be misaligned
struct [[gnu::packed]] packed_row {
  char tag;
  int parts[2];
};
void sort_packed(packed_row (&rows)[3]) { foldsort::sort(rows, {}, &packed_row::parts); }
#endif
