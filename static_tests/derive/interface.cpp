// How the derived sorts are called, and on what.
#include <foldsort/derive.hpp>

#include <string_view>
#include <type_traits>

namespace {

using foldsort::fixed_list;
using namespace foldsort::derive;

// No default constructor, no operator< and no comma.
struct card {
  constexpr explicit card(int value) : rank(value) {}
  constexpr bool beats(const card& other) const { return rank > other.rank; }
  constexpr bool operator==(const card&) const = default;
  void operator,(const auto&) const = delete;
  int rank;
};

constexpr bool takes_everything(auto sort) {
  const fixed_list<int, 5> numbers{3, 1, 2};
  const fixed_list<const char*, 2> words{"pear", "apple"};
  return sort(numbers) == fixed_list<int, 5>{1, 2, 3} && sort(numbers, {}) == sort(numbers) &&
         sort(numbers, foldsort::greater) == fixed_list<int, 5>{3, 2, 1} &&
         sort(fixed_list<int, 0>{}).empty() && std::string_view(sort(words)[0]) == "apple" &&
         sort(fixed_list<card, 3>{card(1), card(3), card(2)}, &card::beats) ==
             fixed_list<card, 3>{card(3), card(2), card(1)};
}

static_assert(takes_everything(insertion_sort));
static_assert(takes_everything(merge_sort::by_insertion));
static_assert(takes_everything(heap_sort::by_hylo));
static_assert(takes_everything(anti_stable_quick_sort));

static_assert(insert(2, fixed_list<int, 3>{1, 3}) == fixed_list{1, 2, 3});
static_assert(merge(fixed_list{1, 4}, fixed_list{2}) == fixed_list{1, 2, 4});

static_assert(std::is_invocable_v<decltype(heap_sort::build), fixed_list<int, 2>>);
static_assert(!std::is_invocable_v<decltype(heap_sort::build), fixed_list<card, 2>>);
static_assert(!std::is_invocable_v<decltype(heap_sort::build), int>);

struct no_to_list : heap_sort {
  static void to_list() = delete;
};
static_assert(container<merge_sort> && container<stable_merge_sort> && container<heap_sort> &&
              container<quick_sort> && container<order_blind<heap_sort>>);
static_assert(!container<no_to_list> && !container<int>);

} // namespace
