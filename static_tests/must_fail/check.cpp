#include <foldsort/check.hpp>

#include <array>

using namespace foldsort;

struct keyword {
  const char* name;
  int token;
};
constexpr keyword keywords[]{{"break", 0}, {"case", 1}, {"do", 2},
                             {"for", 4},   {"else", 3}, {"if", 3}};
static_assert(!diagnose_sorted(keywords, {}, &keyword::name));

#ifdef SWAPPED_NEIGHBOURS
// expect: not sorted: these rows .* out of order:.*, 3, 4\)
static_assert(check_sorted(keywords, {}, &keyword::name));
#endif

#ifdef FIRST_TWO_ROWS
// expect: out of order:.*, 0, 1\)
static_assert(check_sorted({2, 1, 3}));
#endif

#ifdef NOT_STRICTLY_SORTED
// expect: repeated key:.*, 1, 2\)
static_assert(check_strictly_sorted({1, 2, 2}));
#endif

#ifdef REPEAT_IN_ANY_ORDER
// expect: not unique: these rows .* repeated key:.*, 4, 5\)
static_assert(check_unique(keywords, greater, &keyword::token));
#endif

#ifdef LESS_OR_EQUAL
// expect: not irreflexive: a < a.*, 0\)
static_assert(check_order({1, 2}, [](int a, int b) { return a <= b; }));
#endif

#ifdef EITHER_MEMBER
// expect: not asymmetric: a < b and b < a.*, 3, 4\)
static_assert(check_order(keywords, [](keyword a, keyword b) {
  return a.token < b.token || (a.name[0] == 'f' && b.name[0] == 'e');
}));
#endif

#ifdef CYCLE
// expect: the order is not transitive.*, 2, 0, 1\)
static_assert(check_order({0, 1, 2}, [](int a, int b) { return (a + 1) % 3 == b; }));
#endif

#ifdef EPSILON
// expect: equivalence is not transitive.*, 0, 1, 2\)
static_assert(check_order({1.0, 1.06, 1.12}, [](double a, double b) { return b - a > 0.1; }));
#endif

#ifdef MISSING_ROW
// expect: not a permutation: the second table lacks this row.*, 2\)
static_assert(check_permutation(std::array{3, 1, 2}, std::array{1, 3, 4}));
#endif

#ifdef EXTRA_ROW
// expect: not a permutation: the first table lacks this row.*, 1\)
static_assert(check_permutation(std::array{3, 1}, std::array{1, 7, 3}));
#endif

// A slow comparator spends the budget sooner than a large table would.
[[maybe_unused]] constexpr auto slowly = [](int a, int b) {
  for (int i = 0; i != 2'000'000; ++i);
  return a < b;
};

#ifdef SORTED_IS_OUT_OF_STEPS
// expect: use_check_sorted_v_or_check_strictly_sorted_v
static_assert(check_sorted({1, 2}, slowly));
#endif

#ifdef UNIQUE_IS_OUT_OF_STEPS
// expect: use_check_unique_v
static_assert(check_unique({1, 2}, slowly));
#endif

#ifdef TABLES_OF_UNLIKE_KEYS
// expect: the keys of the two tables cannot be compared
static_assert(check_permutation(std::array{1}, std::array{"1"}));
#endif

struct zone {
  const char* name;
  const char* country;
};
inline constexpr zone zones[]{
    {"Europe/Berlin", "DE"}, {"Europe/Vienna", "AT"}, {"Europe/Busingen", "DE"}};
constexpr std::string_view countries[]{"NZ", "DE"};
static_assert(foldsort::check_subset(countries, countries));

inline constexpr std::string_view austria[]{"AT"};
static_assert(foldsort::check_subset_v<austria, zones, foldsort::less, {}, &zone::country>);

#ifdef SHORT_NOT_A_SUBSET
// expect: not a subset.*"AT".*"in row".*, 1\)
static_assert(foldsort::check_subset(zones, countries, {}, &zone::country));
#endif

#ifdef SHORT_SUBSET_OF_OTHER_KEYS
// expect: the keys of the two tables cannot be compared
static_assert(foldsort::check_subset(zones, countries));
#endif

#ifdef SHORT_ROW_THAT_FAILS_THE_PREDICATE
// expect: not satisfied: the predicate is false.*"else".*in row.*, 4\)
static_assert(check_all(keywords, [](const char* name) { return name[0] != 'e'; }, &keyword::name));
#endif

#ifdef SHORT_COMPARATOR_FOR_A_PREDICATE
// expect: the predicate must take one const key
static_assert(check_all(keywords, less, &keyword::token));
#endif
