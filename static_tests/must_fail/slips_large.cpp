// The same slip gets the same message from every way to make a table. CMakeLists.txt compiles each
// case once for each of the macros on its `// each of:` line.
#include <foldsort/table.hpp>

#include <array>
#include <compare>
#include <string_view>
#include <utility>

using namespace foldsort;

template <class Key>
constexpr std::pair<Key, int> pairs[]{{Key{}, 0}};
template <class Key>
constexpr Key keys[]{Key{}};

template <class Key, auto Comp>
bool look_up(const Key& key) {
#if defined(MAKE_MAP) // NOLINT(readability-use-concise-preprocessor-directives): #ifdef is a case.
  return make_map(pairs<Key>, Comp).contains(key);
#elif defined(MAKE_SET)
  return make_set(keys<Key>, Comp).contains(key);
#elif defined(SORTED_MAP_V)
  return sorted_map_v<pairs<Key>, Comp>.contains(key);
#elif defined(SORTED_SET_V)
  return sorted_set_v<keys<Key>, Comp>.contains(key);
#elif defined(PACKED_MAP_V)
  return packed_map_v<pairs<Key>, Comp>.contains(key);
#elif defined(PACKED_SET_V)
  return packed_set_v<keys<Key>, Comp>.contains(key);
#elif defined(UNIQUE_INDEX_V)
  return unique_index_v<keys<Key>, Comp>.contains(key);
#else
  return index_v<keys<Key>, Comp>.contains(key);
#endif
}
// each of: MAKE_MAP MAKE_SET SORTED_MAP_V SORTED_SET_V
// each of: PACKED_MAP_V PACKED_SET_V INDEX_V UNIQUE_INDEX_V

struct row {
  int id;
};
struct not_const {
  constexpr bool operator()(int a, int b) { return a < b; } // NOLINT(readability-*): the slip.
};
struct three_way {
  constexpr auto operator()(int a, int b) const { return a <=> b; }
};

bool control() { return look_up<int, less>(0); }

// A `_v` table that is only iterated has always taken such a comparator.
static_assert(sorted_set_v<keys<int>, not_const{}>.size() == 1);

#ifdef CALL_IS_NOT_CONST
// expect: the comparator must take two const keys and return bool.*must be const too
bool slip() { return look_up<int, not_const{}>(0); }
#endif

#ifdef THREE_WAY
// expect: the comparator is three-way
bool slip() { return look_up<int, three_way{}>(0); }
#endif

#ifdef NO_ORDER
// expect: the keys have no order
bool slip() { return look_up<row, less>({}); }
#endif

#ifdef PROJECTION_FOR_COMPARATOR
// expect: a projection goes after the comparator
bool slip() { return look_up<row, &row::id>({}); }
#endif
