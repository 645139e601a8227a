#include "static_tests/check/findings.hpp"

#include <array>
#include <functional>
#include <limits>
#include <string_view>

using namespace findings;

static_assert(finds_the_row_out_of_order());
static_assert(tells_a_repeat_from_disorder());
static_assert(finds_the_first_repeat());
static_assert(names_the_broken_axiom());
static_assert(finds_the_row_without_a_partner());
static_assert(finds_the_key_that_is_missing());
static_assert(meets_keys_as_probes_do());
static_assert(matches_rows_that_have_no_order());

// GCC 11 will not evaluate a raw `<` on NaN at all.
constexpr double with_nan[]{1.0, std::numeric_limits<double>::quiet_NaN(), 2.0};
static_assert(check_order(with_nan));
#if defined(__clang__) || __GNUC__ > 11
static_assert(diagnose_order(with_nan, [](double a, double b) { return a < b; }) ==
              finding{fault::equivalence_not_transitive, 0, 1, 2});
#endif

// Only the first row and the last are far enough apart to show what is wrong with the tolerance.
static_assert(diagnose_sorted({3, 2, 1, 0}, [](int a, int b) { return a + 2 < b; }).kind ==
              fault::equivalence_not_transitive);

// Comparing every pair of these, or every triple of the samples, would pass Clang's limit.
static_assert(check_unique(support::keys<int, 3000>, [](int a, int b) { return a < b; }));
static_assert(check_order(support::keys<int, 120>));

// A null C string is a missing key like any other, though the second table could not hold one.
constexpr const char* parents[]{"a", nullptr, ""};
constexpr std::string_view children[]{"", "a"};
static_assert(diagnose_subset(parents, children) == finding{fault::only_in_first, 1});
static_assert(diagnose_subset(parents, children, std::greater<>{}).row == 1);

// Keys match by their order, and not by an `==` of their own.
enum class opcode { add, any };
constexpr bool operator==(opcode /*a*/, opcode /*b*/) { return true; }
static_assert(opcode::add == opcode::any &&
              !diagnose_subset(std::array{opcode::any}, std::array{opcode::add}));

// Integers are matched by a walk, which leaves a gap of more than eight keys to bisection. Under a
// lambda they take the plain path.
template <class Order>
constexpr bool matches_across_a_gap(Order order) {
  constexpr int evens[]{0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22};
  const auto opaque = [=](int a, int b) { return order(a, b); };
  for (const int near : {0, 22}) {
    for (int far = -1; far != 24; ++far) {
      const std::array keys{near, far, near, far};
      const finding right = far % 2 == 0 ? finding{} : finding{fault::only_in_first, 1};
      if (diagnose_subset(keys, evens, order) != right) return false;
      if (diagnose_subset(keys, evens, opaque) != right) return false;
    }
  }
  return true;
}
static_assert(matches_across_a_gap(less) && matches_across_a_gap(greater));
