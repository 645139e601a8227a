#include "static_tests/core/fixed_list_cases.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/sorted_unique.hpp>

#include <ranges>
#include <string_view>
#include <type_traits>

using namespace fixed_list_cases;

static_assert(grows_and_shrinks<int>() && inserts_and_erases<int>() && copies_and_swaps<int>());
static_assert(grows_and_shrinks<no_default>() && inserts_and_erases<no_default>() &&
              copies_and_swaps<no_default>());
// The evaluator rejects a leak or a double delete.
static_assert(grows_and_shrinks<on_the_heap>() && inserts_and_erases<on_the_heap>() &&
              copies_and_swaps<on_the_heap>());

static_assert(assigns_from_itself<int>());
static_assert(assigns_from_itself<no_default>());
static_assert(assigns_from_itself<on_the_heap>());
static_assert(assigns_from_itself<no_assignment>());
static_assert(inserts_from_itself<int>());
static_assert(inserts_from_itself<no_default>());
static_assert(inserts_from_itself<on_the_heap>());
static_assert(swaps_lists_of_unequal_size<int>());
static_assert(swaps_lists_of_unequal_size<no_default>());
static_assert(swaps_lists_of_unequal_size<on_the_heap>());
static_assert(swaps_lists_of_unequal_size<no_assignment>());
static_assert(erases_by_value_and_by_predicate<int>());
static_assert(erases_by_value_and_by_predicate<no_default>());
static_assert(erases_by_value_and_by_predicate<on_the_heap>());

static_assert(transfers_lists_and_nested_lists<int>());
static_assert(transfers_lists_and_nested_lists<no_default>());
static_assert(transfers_lists_and_nested_lists<on_the_heap>());

static_assert(std::ranges::contiguous_range<fixed_list<int, 3>>);
static_assert(std::is_trivially_destructible_v<fixed_list<int, 3>>);
static_assert(sizeof(fixed_list<std::size_t, 3>) == sizeof(std::size_t[3]) + sizeof(std::size_t));
static_assert(std::is_same_v<decltype(fixed_list{3, 1, 2}), fixed_list<int, 3>>);

template <class>
constexpr auto deduced_in_a_template() {
  return fixed_list{4, 2, 6};
}
static_assert(deduced_in_a_template<void>() == fixed_list<int, 3>{4, 2, 6});

using list = fixed_list<int, 4>;
static_assert(list{1, 2} == list{1, 2} && list{1, 2} != list{1, 3} && list{1} != list{1, 0});
static_assert(list{1} < list{1, 0} && list{1, 9} < list{2} && !(list{} < list{}));
static_assert(holds(list(2), {0, 0}) && holds(list(2, 7), {7, 7}));

// Lists that are not full, kept as constants.
struct frozen {
  const int value;
};
constexpr fixed_list<no_default, 5> two{1, 2};
constexpr fixed_list<no_default, 5> none;
constexpr fixed_list<frozen, 5> one{frozen{7}};
constexpr auto copy_of_one = one;
constexpr fixed_list<int, 0> no_room;
static_assert(holds(two, {1, 2}) && holds(none, {}) && copy_of_one[0].value == 7);
static_assert(no_room.empty() && no_room.full());

// Rows that have a constructor for only some of their members.
struct named {
  std::string_view name;
  int id;
};
struct with_a_list {
  fixed_list<named, 2> parts;
  int id;
};
constexpr fixed_list<named, 4> one_named{{"a", 1}};
constexpr fixed_list<named, 4> two_blanks(2);
constexpr fixed_list<with_a_list, 3> one_with_a_list(1);
static_assert(one_named[0].id == 1 && two_blanks[1].id == 0 && one_with_a_list[0].id == 0);
constexpr auto first_of_each =
    foldsort::sorted_unique({named{"b", 1}, named{"a", 2}, named{"b", 3}}, {}, &named::name);
static_assert(first_of_each.size() == 2 && first_of_each[1].id == 1);

struct only_less {
  int value;
  constexpr bool operator<(only_less other) const { return value < other.value; }
};
static_assert(fixed_list{only_less{1}, only_less{2}} < fixed_list{only_less{1}, only_less{3}});

// A list of a nested class must not make the compiler judge that class before it can.
struct outer {
  struct inner {
    int value = 0;
  };
  fixed_list<inner, 2> members;
};
static_assert(std::is_default_constructible_v<outer::inner> && outer{}.members.empty());
