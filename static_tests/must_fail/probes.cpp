#include <foldsort/table.hpp>

#include <cstring>
#include <string_view>
#include <tuple>

using namespace foldsort;

struct point {
  int x, y;
};
constexpr point points[]{{1, 2}, {2, 1}};
constexpr const auto& from_the_top = index_v<points, less, descending(by(&point::x, &point::y))>;
static_assert(from_the_top.contains({1, 2}) && from_the_top.contains(std::tuple{1, 2}));

#ifdef SHORT_NUMBER_FOR_AN_ENUM
// expect: For an enum, write static_cast<Enum>.number
enum class opcode { read, write };
constinit auto handlers = make_map<opcode, int>({{opcode::read, 1}});
int handler_for(int from_the_wire) { return handlers.at(from_the_wire); }
#endif

#ifdef TOO_MANY_PARTS_IN_BRACES
// expect: foldsort: the probe has more parts than the key
bool has_it() { return from_the_top.contains({1, 2, 3}); }
#endif

#ifdef TOO_MANY_PARTS_IN_A_TUPLE
// expect: foldsort: the probe does not fit the keys.*their number of parts
bool has_it() { return from_the_top.contains(std::tuple{1, 2, 3}); }
#endif

constexpr auto verbs = make_set<std::string_view>({"get", "put"});
static_assert(verbs.contains("get"));

#ifdef SHORT_OTHER_CHARACTER_TYPE
// expect: foldsort: the probe does not fit the keys.*character type
bool has_it() { return verbs.contains(std::u16string_view(u"get")); }
#endif

#ifdef PREFIX_UNDER_A_LAMBDA
// expect: foldsort: only text under less, greater or case_insensitive_less has prefixes
constexpr auto words = make_set<std::string_view>({"a"}, [](auto a, auto b) { return a < b; });
bool has_it() { return words.longest_prefix("ab") != words.end(); }
#endif

#ifdef PAIRS_IN_ANY_CASE
// expect: foldsort: case_insensitive_less takes text, or several parts as by
constexpr std::pair<const char*, int> pairs[]{{"a", 1}};
constexpr auto bad = make_set(pairs, case_insensitive_less);
#endif

#ifdef PREFIX_OF_ANOTHER_CHARACTER_TYPE
// expect: foldsort: the probe is not text of the same character type as the keys
bool has_it() { return verbs.longest_prefix(u"get") != verbs.end(); }
#endif

struct name {
  const char* letters;
  bool operator<(name other) const { return std::strcmp(letters, other.letters) < 0; }
};

#ifdef ORDER_IS_NOT_CONSTEXPR
// expect: if_its_order_is_not_constexpr_specialise_foldsort_sort_key
constexpr auto names = make_set<name>({{"b"}, {"a"}});
#endif

#ifdef SHORT_ERROR_SHOWS_THE_SORT_KEY
// expect: repeated key:.*111, 111, .*, 0, 2\)
template <>
struct foldsort::sort_key<name> {
  constexpr int operator()(name given) const { return given.letters[1]; }
};
constexpr auto names = make_set<name>({{"Bob"}, {"Ada"}, {"Rob"}});
#endif

#ifdef SORT_KEY_CANNOT_BE_CALLED
// expect: foldsort: a sort_key needs a public operator
template <>
struct foldsort::sort_key<name> {
  constexpr const char* operator()(name& given) const { return given.letters; }
};
constexpr auto names = make_set<name>({{"Bob"}, {"Ada"}});
#endif
