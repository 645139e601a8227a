// map_view and set_view, in constant expressions.
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <ranges>
#include <string_view>
#include <type_traits>
#include <utility>

namespace {

using namespace foldsort;
using std::string_view;
using phrases = map_view<string_view, string_view>;

constexpr auto english = make_map<string_view, string_view>({{"yes", "yes"}});
constexpr auto french = make_map<string_view, string_view>({{"yes", "oui"}, {"no", "non"}});
constexpr auto languages =
    make_map<string_view, phrases>({{"fr", french}, {"en", english}, {"la", {}}});

static_assert(languages["fr"]["no"] == "non" && languages.at("en").value_or("no", "?") == "?");
static_assert(languages["fr"].get_if("yes") == french.get_if("yes"));
static_assert(languages["fr"].find("maybe") == french.end() && languages["fr"].count("no") == 1);
static_assert(languages["fr"].lower_bound("o") == french.begin() + 1);
static_assert(std::ranges::equal(languages["fr"], french) &&
              languages["fr"].rbegin()->first == "yes");
static_assert(languages["fr"] == french && languages["fr"] != languages["en"]);

constexpr phrases nothing;
static_assert(nothing.empty() && nothing.begin() == nothing.end() && !nothing.contains(""));
static_assert(nothing.value_or("yes", "?") == "?" && nothing.get_if("yes") == nullptr);
static_assert(nothing.upper_bound("yes") == nothing.end() && nothing == languages["la"]);

static_assert(std::is_trivially_copyable_v<phrases> && std::is_trivially_copyable_v<set_view<int>>);
static_assert(std::ranges::contiguous_range<phrases> && std::ranges::borrowed_range<phrases> &&
              std::ranges::view<phrases>);

// It takes an lvalue with its own key, value and order, and nothing else.
using two_phrases = std::remove_const_t<decltype(french)>;
static_assert(std::is_convertible_v<two_phrases&, phrases>);
static_assert(!std::is_constructible_v<phrases, two_phrases> &&
              !std::is_constructible_v<phrases, const two_phrases>);
static_assert(!std::is_constructible_v<set_view<int>, sorted_set<int, 2>>);
static_assert(!std::is_constructible_v<set_view<int>, sorted_set<long, 2>&>);
static_assert(!std::is_constructible_v<set_view<int>, sorted_set<int, 2, decltype(greater)>&>);
static_assert(std::is_same_v<decltype(map_view(french)), phrases>);

// A comparator with a state goes along.
struct by_remainder {
  int divisor = 1;
  constexpr bool operator()(int a, int b) const { return a % divisor < b % divisor; }
};
constexpr auto remainders = make_set<int>({12, 7, 9}, by_remainder{10});
static_assert(set_view(remainders).contains(22) && !set_view(remainders).contains(23));

constexpr auto verbs = make_set<string_view>({"GET", "PUT"}, case_insensitive_less);
static_assert(set_view<string_view, decltype(case_insensitive_less)>(verbs).contains("put"));

// A view sees a value change.
static_assert([] {
  auto counts = make_map<int, int>({{1, 0}, {5, 0}});
  const map_view<int, int> view = counts;
  counts[5] = 3;
  return view[5];
}() == 3);

// A view sees another set that is assigned to its own, with that one's seed and comparator.
template <class Set>
constexpr bool sees_assignment(Set set, const Set& other) {
  const set_view view = set;
  set = other;
  return std::ranges::all_of(other, [&](auto key) { return view.find(key) == set.find(key); });
}
static_assert(sees_assignment(make_set({1, 2, 3, 4, 5, 6}), make_set({9, 80, 700, 61, 52, 43})));
static_assert(sees_assignment(make_set({3, 14, 15, 92, 65, 35, 89, 79}),
                              make_set({2, 71, 82, 81, 828, 45, 90, 452})));
static_assert(sees_assignment(make_set<string_view>({"red", "green"}),
                              make_set<string_view>({"a1-x-yz", "a2-x-yz"})));
static_assert(sees_assignment(remainders, make_set<int>({12, 7, 9}, by_remainder{4})));
static_assert(set_view<int, by_remainder>().key_comp().divisor == 1);

// Until `settings` is complete, nobody can ask whether `order` has a default.
struct settings {
  struct order {
    constexpr bool operator()(int a, int b) const { return falls ? b < a : a < b; }
    bool falls = false;
  };
  set_view<int, order> levels;
};
constexpr settings unset;
static_assert(unset.levels.empty());

// Views are unequal if one has only the first few rows of the other.
constexpr auto two = make_set({1, 2});
constexpr auto three = make_set({1, 2, 3});
static_assert(set_view(two) != set_view(three) && set_view(three) != set_view(two));

// A value may hold a view of its own kind.
struct command {
  int code;
  map_view<string_view, command> subcommands;
};
constexpr auto remote = make_map<string_view, command>({{"add", {2, {}}}});
constexpr auto commands = make_map<string_view, command>({{"remote", {1, remote}}});
static_assert(commands["remote"].subcommands["add"].code == 2);

} // namespace
