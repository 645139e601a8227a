// Probes that an earlier release took, and that no simple rule would lead to.
#include <foldsort/table.hpp>

#include <boost/utility/string_view.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

namespace {

using namespace foldsort;
using std::string_view;

// A list that only the key's own constructor can read.
constexpr auto pairs = make_set<std::pair<int, int>>({{1, 2}, {3, 4}});
static_assert(pairs.contains({std::piecewise_construct, std::tuple(3), std::tuple(4)}));
static_assert(!pairs.contains({std::piecewise_construct, std::tuple(3), std::tuple(5)}));
static_assert(make_set<std::tuple<int, int>>({{1, 2}}).contains({std::allocator_arg,
                                                                 std::allocator<int>(), 1, 2}));

// A part that is derived from a view.
struct name : string_view {};
struct person {
  name surname;
  int age;
};
constexpr person people[]{{{"Lee"}, 30}, {{"Abe"}, 1}, {{"Lee"}, 1}};
constexpr const auto& by_name = index_v<people, less, by(&person::surname, &person::age)>;
constexpr char lee[]{'L', 'e', 'e'};
static_assert(by_name.count(string_view("Lee")) == 2 && by_name.count(lee) == 2);
static_assert(by_name.get_if({string_view("Lee"), 1}) == &people[2]);
[[maybe_unused]] bool has(const std::string& surname) { return by_name.contains(surname); }

// A class that is derived from a pair, or converts to one, for a part that is that pair.
struct point : std::pair<int, int> {};
struct cell {
  constexpr operator std::pair<int, int>() const { return {number / 10, number % 10}; }
  int number;
};
struct tile {
  std::pair<int, int> place;
  int layer;
};
constexpr tile tiles[]{{{1, 2}, 0}, {{3, 4}, 1}, {{1, 2}, 1}};
static_assert(index_v<tiles, less, by(&tile::place)>.count(point{{1, 2}}) == 2);
static_assert(index_v<tiles, less, descending(&tile::place)>.get_if(cell{34}) == &tiles[1]);
constexpr const auto& by_place = index_v<tiles, less, by(&tile::place, &tile::layer)>;
static_assert(by_place.count(cell{12}) == 2 && by_place.count({cell{12}}) == 2);
static_assert(by_place.get_if(std::tuple(cell{12}, 1)) == &tiles[2]);
static_assert(by_place.get_if({1, 2, 1}) == &tiles[2] && by_place.get_if({{1, 2}, 0}) == tiles);

// The first part alone, where the pair has an order of its own.
enum class suit { clubs, hearts };
using card = std::pair<suit, int>;
constexpr bool operator<(const card& a, const card& b) {
  return a.first != b.first ? a.first < b.first : a.second > b.second;
}
constexpr card hand[]{{suit::hearts, 2}, {suit::clubs, 9}, {suit::hearts, 5}};
static_assert(index_v<hand>.count(suit::hearts) == 2 && index_v<hand>.count({suit::clubs}) == 1);
static_assert(index_v<hand>.get_if({suit::hearts, 2}) == &hand[0]);
static_assert(index_v<hand>.get_if({suit::hearts, 5}) == &hand[2]);

// A view of another library is ordered by its own `<`, and still meets standard text.
constexpr auto others = make_set<boost::string_view>({{"Lee", 3}, {"Abe", 3}});
static_assert(others.contains(string_view("Lee")) && others.contains(lee));
static_assert(less(boost::string_view("a", 1), string_view("b")));

// Text of another character type is refused, in a way that generic code can ask about.
template <class Table, class Probe>
concept takes = requires(const Table& table, const Probe& probe) { table.contains(probe); };
static_assert(takes<sorted_set<string_view, 1>, string_view>);
static_assert(!takes<sorted_set<string_view, 1>, std::u16string_view>);

} // namespace

namespace rare_types {

// An unscoped enum may be stored as unsigned, and yet promote to int.
enum hue { red, green, blue, cyan, pink, grey };
constexpr hue hues[]{red, blue, grey, cyan, green};
static_assert(foldsort::make_set({red, blue}).contains(2) &&
              !foldsort::make_set(hues).contains(-1));
static_assert(foldsort::make_set({red, green}).contains(1) &&
              foldsort::index_v<hues>.count(5) == 1);

// Boost's view is known by name, so its C strings are bounded and may be null.
constexpr char full[]{'a', 'b'};
static_assert(!foldsort::less(boost::string_view("ab", 2), full));
static_assert(foldsort::less(static_cast<const char*>(nullptr), boost::string_view("a", 1)));

// `less` never calls `>`, so that operator does not make it compare addresses.
struct word {
  constexpr operator const char*() const { return letters; }
  constexpr bool operator>(const word& other) const { return letters[0] > other.letters[0]; }
  const char* letters;
};
static_assert(foldsort::less(word{"a"}, word{"b"}) && !foldsort::less(word{"b"}, word{"a"}));

// A pair with an order of its own takes its parts by value, in braces or in a tuple.
enum class side { left, right };
using seat = std::pair<side, int>;
constexpr auto operator<=>(const seat& a, const seat& b) {
  return std::tie(b.second, a.first) <=> std::tie(a.second, b.first);
}
constexpr seat seats[]{{side::right, 1}, {side::left, 0}, {side::left, 7}, {side::right, 4}};
constexpr bool finds_by_value(const auto& table) {
  return table.contains({side::right, 1}) && table.contains({side::left, 7.0}) &&
         table.contains(std::tuple(side::left, 0)) && table.contains(std::tuple(side::right, 4L)) &&
         !table.contains({side::right, 1.5}) && !table.contains({side::right, (1LL << 32) + 1}) &&
         !table.contains(std::tuple(side::right, 3.5));
}
static_assert(finds_by_value(foldsort::make_set(seats)) &&
              finds_by_value(foldsort::index_v<seats>));

// Of two conversions, its own `+` picks one.
struct fixed_point {
  constexpr operator int() const { return static_cast<int>(value); }
  constexpr operator double() const { return value; }
  constexpr double operator+() const { return value; }
  double value;
};
static_assert(foldsort::make_set({2U, 3U}).contains(fixed_point{2.0}));
static_assert(!foldsort::make_set({2, 3}).contains(fixed_point{2.5}));

} // namespace rare_types
