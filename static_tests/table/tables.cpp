#include "static_tests/support/entities.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <functional>
#include <ranges>
#include <string_view>
#include <type_traits>
#include <utility>

using namespace foldsort;
using std::array;
using std::pair;
using std::string_view;

constexpr auto map = make_map<string_view, int>({{"b", 2}, {"c", 3}, {"a", 1}});
static_assert(std::is_same_v<decltype(map), const sorted_map<string_view, int, 3>>);
static_assert(map.at("b") == 2 && map["c"] == 3 && map.find("a")->second == 1);
static_assert(map.find("ab") == map.end() && map.contains("c") && map.count("d") == 0);
static_assert(*map.get_if("a") == 1 && map.get_if("") == nullptr);
static_assert(map.value_or("c", -1) == 3 && map.value_or("z", -1) == -1);
static_assert(map.begin()[1].first == "b" && map.rbegin()->first == "c");
static_assert(map.value_comp()(map.begin()[0], map.begin()[1]) && !map.key_comp()("b", "a"));
static_assert(std::ranges::contiguous_range<decltype(map)>);

// With keys that are not text, nothing but the rows; and no way to change a key.
constexpr auto set = make_set<int>({30, 10, 20});
static_assert(sizeof set == 3 * sizeof(int));
using writable_map = sorted_map<string_view, int, 3>;
static_assert(std::is_same_v<writable_map::iterator, pair<const string_view, int>*>);
static_assert(std::is_same_v<sorted_set<int, 3>::iterator, const int*>);

// The bounds for a key below, on, between and above the keys.
constexpr bool bounds_are(int key, int lower, int upper) {
  return set.lower_bound(key) == set.begin() + lower &&
         set.upper_bound(key) == set.begin() + upper &&
         set.equal_range(key) == pair{set.begin() + lower, set.begin() + upper};
}
static_assert(bounds_are(0, 0, 0) && bounds_are(5, 0, 0) && bounds_are(20, 1, 2));
static_assert(bounds_are(25, 2, 2) && bounds_are(30, 2, 3) && bounds_are(40, 3, 3));

// Every source of rows.
constexpr pair<int, char> c_array[]{{2, 'b'}, {1, 'a'}};
constexpr array<pair<const int, char>, 2> const_keys{{{2, 'b'}, {1, 'a'}}};
constexpr fixed_list<int, 9> list{30, 10, 20};
static_assert(make_map(c_array) == make_map<int, char>({{1, 'a'}, {2, 'b'}}));
static_assert(make_map(c_array) != make_map<int, char>({{1, 'a'}, {2, 'c'}}));
static_assert(make_map(const_keys) == make_map(c_array) &&
              sorted_map_v<const_keys> == make_map(c_array));
static_assert(make_set(array{20, 30, 10}) == set && make_set({10, 30, 20}) == set &&
              sorted_set_v<list> == set);
static_assert(*sorted_set_v<list, greater>.begin() == 30 &&
              make_map<int, int>({{1, 2}}).at(1) == 2);

static_assert(make_map({pair{2, 'b'}, pair{1, 'a'}}) == make_map<int, char>(c_array));
static_assert(make_map<string_view, int>({pair{"c", 3}, {string_view("a"), 1}, {"b", 2}}) == map);
static_assert(make_set<string_view>(array{"b", "a"}) == make_set<string_view>({"a", "b"}));

constexpr auto no_keys = make_set<int>({});
constexpr auto no_pairs = make_map<string_view, int>({});
static_assert(no_keys.empty() && no_keys.begin() == no_keys.end() && !no_keys.contains(0));
static_assert(no_pairs.get_if("a") == nullptr && no_pairs.upper_bound("a") == no_pairs.end());

// Lookups use the order that the table was sorted by, state included.
constexpr string_view words[]{"a", "_", "B", "aa"};
constexpr auto any_case = make_set(words, case_insensitive_less);
static_assert(std::ranges::equal(any_case, array<string_view, 4>{"_", "a", "aa", "B"}));
static_assert(*any_case.find("b") == "B" && *any_case.find("AA") == "aa" &&
              !any_case.contains("\x7f"));
static_assert(case_insensitive_less("@", "`") && case_insensitive_less("[", "{") &&
              case_insensitive_less("Z", "\xc9") && case_insensitive_less("\xc9", "\xe9"));

constexpr auto by_length = make_set(
    words, [](string_view a, string_view b) { return pair{a.size(), a} < pair{b.size(), b}; });
static_assert(std::ranges::equal(by_length, array<string_view, 4>{"B", "_", "a", "aa"}));
static_assert(by_length.contains("aa") && !by_length.contains("b") &&
              *by_length.lower_bound("b") == "aa");

constexpr auto remainders =
    make_set<int>({5, 7, 9}, [base = 3](int a, int b) { return a % base < b % base; });
static_assert(*remainders.begin() == 9 && *remainders.find(1) == 7);

// Probes of other types.
constexpr auto c_strings = make_map<const char*, int>({{"b", 2}, {"a", 1}});
static_assert(c_strings.at(string_view("ab", 1)) == 1 && c_strings.at("b") == 2);
static_assert(make_set<int>({-1, -2, 5}).contains(std::size_t{5}) && !set.contains(10.5));
static_assert(!make_set<unsigned char>({44}).contains(300) &&
              make_set<float>({0.1F}).contains(0.1));
static_assert(make_set<pair<int, int>>({{1, 2}, {0, 3}}).contains({0, 3}));
static_assert(make_set<long>({1, 2}, std::greater<long>{}).contains(2));

static_assert(make_set<unsigned char>({0xE9, 'a'}).contains('\xE9'));
static_assert(make_set<pair<float, int>>({{0.1F, 1}}).contains(pair{0.1, 1}));

constexpr char unterminated[]{'a', 'a'};
static_assert(by_length.contains(unterminated) && any_case.contains(unterminated));
static_assert(case_insensitive_less(unterminated, "AAA"));

template <class Probe>
concept can_probe = requires(Probe probe) { map.find(probe); };
static_assert(can_probe<const char*> && !can_probe<int>);

static_assert([] {
  auto counts = make_map<char, int>({{'a', 0}, {'b', 0}});
  ++counts.at('b'), ++counts['b'], ++*counts.get_if('a'), counts.find('b')->second *= 3;
  return counts.at('a') == 1 && counts.at('b') == 6;
}());

constexpr auto entities = make_map(support::entities);
static_assert(entities.at("AElig") == "\xc3\x86" && entities.rbegin()->first == "zwnj;");

// The classes can be written out too.
constexpr sorted_map<int, char, 2> written_map{{2, 'b'}, {1, 'a'}};
constexpr sorted_set deduced_set{3, 1, 2};
constexpr sorted_map deduced_map{pair{2, 'b'}, pair{1, 'a'}};
constexpr sorted_set<string_view, 2> written_words{"b", "a"};
static_assert(written_map == deduced_map && written_map.begin()->second == 'a');
static_assert(deduced_set == make_set({1, 2, 3}) && written_words.contains("b"));
static_assert(decltype(written_map)::value_compare{}({1, 'z'}, {2, 'a'}) &&
              decltype(deduced_set)::value_compare{}(1, 2));

// Wider text folds the same letters, and no others.
static_assert(make_set<std::wstring_view>({L"B", L"a"}, case_insensitive_less).contains(L"b"));
static_assert(*make_set<std::u8string_view>({u8"B", u8"a"}, case_insensitive_less).begin() ==
              u8"a");
static_assert(
    !make_set<std::u16string_view>({u"\u0141"}, case_insensitive_less).contains(u"\u0161"));

// A key type may be const.
static_assert(foldsort::make_set<const int>({3, 1}).contains(1));
static_assert(foldsort::make_map<const int, int>({{3, 4}, {1, 2}}).at(3) == 4);

// In a braced probe, a part may be spelt in any way that initialises it.
constexpr auto with_null =
    foldsort::make_set<std::pair<const char*, int>>({{nullptr, 0}, {"a", 4}});
static_assert(with_null.contains({{}, 0}) && with_null.contains({nullptr, {}}) &&
              !with_null.contains({"", {}}));
