// A type with a `sort_key` is sorted, checked and searched as that key.
#include <foldsort/check.hpp>
#include <foldsort/sort/argsort.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <chrono>
#include <cstddef>
#include <functional>
#include <string_view>
#include <tuple>
#include <utility>

// None of these has an operator.
struct user_id {
  constexpr explicit user_id(int given) : number(given) {}
  int number;
};

// Its sort key leaves out a leading underscore.
struct symbol {
  constexpr symbol(const char* given) : spelling(given) {}
  std::string_view spelling;
};

// It holds its letters, so its sort key is a view of itself.
struct code {
  char letters[3];
};

// Its sort key is a temporary `code`.
struct packed_code {
  unsigned number;
};

struct version {
  int major_part;
  const char* tag;
};

enum class weekday { monday, friday, sunday };

template <>
struct foldsort::sort_key<user_id> {
  constexpr int operator()(user_id id) const { return id.number; }
};
template <>
struct foldsort::sort_key<symbol> {
  constexpr std::string_view operator()(symbol given) const {
    return given.spelling.substr(given.spelling.starts_with('_') ? 1 : 0);
  }
};
template <>
struct foldsort::sort_key<code> {
  constexpr std::string_view operator()(const code& given) const { return {given.letters, 3}; }
};
template <>
struct foldsort::sort_key<packed_code> {
  constexpr code operator()(packed_code given) const {
    const auto letter = [&](unsigned place) {
      return static_cast<char>('a' + given.number / place % 10);
    };
    return {{letter(1), letter(10), letter(100)}};
  }
};
template <>
struct foldsort::sort_key<version> {
  constexpr auto operator()(const version& given) const {
    return std::tuple(given.major_part, given.tag);
  }
};
template <>
struct foldsort::sort_key<weekday> {
  constexpr const char* operator()(weekday day) const {
    return day == weekday::monday ? "Monday" : day == weekday::friday ? "friday" : "Sunday";
  }
};
template <class Rep, class Period>
struct foldsort::sort_key<std::chrono::duration<Rep, Period>> {
  constexpr Rep operator()(std::chrono::duration<Rep, Period> time) const { return time.count(); }
};

namespace {

using namespace foldsort;
using namespace std::chrono_literals;
using order = std::array<std::size_t, 3>;

template <class Table, class Probe>
concept takes = requires(const Table& table, const Probe& probe) { table.contains(probe); };

// Numbers
constexpr user_id ids[]{user_id(7), user_id(-2), user_id(3)};
static_assert(argsort(ids) == order{1, 2, 0} && argsort(ids, greater) == order{0, 2, 1});
static_assert(check_unique(ids) && !diagnose_sorted(ids));
static_assert(make_set(ids).contains(user_id(3)) && !make_set(ids).contains(user_id(4)));
static_assert(!takes<decltype(make_set(ids)), int>);

constexpr auto timeouts = make_map<std::chrono::milliseconds, int>(
    {{1000ms, 1}, {20ms, 2}, {1min, 3}, {5ms, 4}, {0ms, 5}, {-3ms, 6}});
static_assert(timeouts.at(1s) == 1 && timeouts.at(60s) == 3 && !timeouts.contains(2s));
static_assert(timeouts.begin()->second == 6 && timeouts.lower_bound(2s)->second == 3);
static_assert(!takes<decltype(timeouts), int>);
static_assert(timeouts.at(5000us) == 4);
static_assert(!timeouts.contains(5001us));
static_assert(less(999ms, 1s) && !less(1s, 1000ms));

constexpr user_id run[]{user_id(1), user_id(2), user_id(3), user_id(4), user_id(5)};
static_assert(sizeof(index_v<run>.stored) == 1 && index_v<run>.get_if(user_id(4)) == &run[3]);
static_assert(!make_set(run, greater).contains(user_id(6)));

// Any other comparator gets the type itself.
constexpr weekday days[]{weekday::sunday, weekday::friday, weekday::monday};
static_assert(argsort(days) == order{2, 0, 1});
static_assert(argsort(days, case_insensitive_less) == order{1, 2, 0});
static_assert(argsort(days, std::greater<>{}) == order{0, 1, 2});
static_assert(make_set(days, case_insensitive_less).contains("SUNDAY"));
static_assert(!make_set(days).contains(nullptr));

// Text. A probe that converts to the key does so, and any other text meets the sort key.
constexpr auto symbols = make_map<symbol, int>({{"_start", 1}, {"main", 2}, {"exit", 3}});
constexpr char unterminated[]{'m', 'a', 'i', 'n'};
static_assert(symbols.begin()->second == 3 && symbols.at("_start") == 1 &&
              symbols.at("start") == 1);
static_assert(symbols.at(std::string_view("start")) == 1 && symbols.at(unterminated) == 2);
static_assert(!symbols.contains(std::string_view("_start")) && symbols.count("_mai") == 0);
static_assert(symbols.longest_prefix("mainly")->second == 2);
static_assert(map_view(symbols).at("_exit") == 3);

// A sort key may be a view of a temporary, which lives for as long as the view is in use.
constexpr packed_code codes[]{{12}, {21}, {300}};
static_assert(argsort(codes) == order{2, 1, 0});
static_assert(argsort(codes, {}, [](packed_code each) { return each; }) == order{2, 1, 0});
static_assert(sorted_set_v<codes>.find("cba")->number == 12 && packed_set_v<codes>.contains({21}));

// Several parts
constexpr version versions[]{{2, "beta"}, {10, "a"}, {2, "alpha"}};
static_assert(argsort(versions) == order{2, 0, 1});
static_assert(index_v<versions, greater>.get_if({2, "alpha"}) == &versions[2]);

struct grant {
  user_id user;
  symbol right;
};
constexpr grant grants[]{{user_id(2), "_b"}, {user_id(1), "z"}, {user_id(2), "a"}};
constexpr auto by_both = by(&grant::user, descending(&grant::right));
static_assert(argsort(grants, {}, by_both) == order{1, 0, 2});
static_assert(argsort(grants, {}, [](grant g) { return std::pair(g.user, g.right); }) ==
              order{1, 2, 0});
static_assert(index_v<grants, less, by_both>.count(user_id(2)) == 2);
static_assert(index_v<grants, less, by_both>.get_if({user_id(2), "b"}) == &grants[0]);
static_assert(index_v<grants, less, by_both>.contains({user_id(2), std::string_view("a")}));
static_assert(!takes<decltype(index_v<grants, less, by_both>), int>);

// Beyond one piece, the `_v` forms sort a table of the sort keys.
constexpr auto many = [] {
  std::array<packed_code, 300> all{};
  for (unsigned i = 0; i != all.size(); ++i) all[i] = {i * 7 % 300};
  return all;
}();
constexpr auto as_time = [](packed_code each) { return std::chrono::seconds(each.number); };
static_assert(sorted_v<many>[1].number == 100 && sorted_v<many>[299].number == 299);
static_assert(sorted_v<many, greater, as_time>[298].number == 1);

} // namespace

// A full array is compared as text, since `symbol`'s constructor would read beyond it.
constexpr char full_get[]{'g', 'e', 't'};
static_assert(foldsort::less(symbol("ge"), full_get) && foldsort::less(full_get, symbol("gf")));
static_assert(!foldsort::less(symbol("_get"), full_get) &&
              !foldsort::less(full_get, symbol("_get")));
