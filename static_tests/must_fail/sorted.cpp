#include <foldsort/sort/concat.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_v.hpp>

#include <initializer_list>

using foldsort::sorted;

struct row {
  int key;
};
struct other {
  int key;
};
constexpr row rows[]{{2}, {1}};
static_assert(sorted(rows, {}, &row::key)[0].key == 1);

#ifdef NO_ORDER
// expect: the keys have no order
constexpr auto result = sorted(rows);
#endif

#ifdef NO_ORDER_IN_SORTED_V
// expect: the keys have no order
constexpr auto result = foldsort::sorted_v<rows>;
#endif

#ifdef WRONG_PROJECTION
// expect: the projection must take a const row of this table
constexpr auto result = sorted(rows, {}, &other::key);
#endif

#ifdef PROJECTION_AS_COMPARATOR
// expect: a projection goes after the comparator
constexpr auto result = sorted(rows, &row::key);
#endif

#ifdef WRONG_COMPARATOR
// expect: the comparator must take two const keys
constexpr auto result = sorted(rows, [](row a, row b) { return a.key < b.key; }, &row::key);
#endif

#ifdef NOT_A_TABLE
// expect: range whose length is in its type
constexpr auto result = sorted(std::initializer_list<int>{2, 1});
#endif

#ifdef ROWS_CANNOT_BE_COPIED
// expect: the rows must be copyable
struct pinned {
  int key = 0;
  pinned() = default;
  pinned(pinned&&) = default;
};
const auto result = sorted(std::array<pinned, 2>{}, {}, &pinned::key);
#endif

// A slow comparator spends the budget sooner than a large table would.
#ifdef OUT_OF_STEPS
// expect: if_too_large_use_sorted_v
constexpr auto result = sorted({2, 1}, [](int a, int b) {
  for (int i = 0; i != 2'000'000; ++i);
  return a < b;
});
#endif

#ifdef SHORT_TOO_MANY_ROWS
// expect: at most 1,048,576 rows
constexpr char too_many[(1U << 20U) + 1]{};
constexpr auto result = foldsort::sorted_v<too_many>;
#endif

#ifdef SHORT_CONCAT_OF_TWO_TYPES_OF_ROW
// expect: concat must have one type of row
constexpr auto bad = foldsort::concat(std::array{1, 2}, std::array{3L});
#endif

#ifdef SHORT_CONCAT_OF_NO_TABLE
// expect: concat takes arrays, fixed_lists and other ranges whose length is in their type
constexpr auto bad = foldsort::concat(std::array{1, 2}, 3);
#endif
