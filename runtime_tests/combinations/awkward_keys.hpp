// Keys with ideas of their own. The library must order each as the comparator does, whatever it
// looks like. To add one, write a `key` with six `values`, and name it in the list at the end.
#pragma once

#include "runtime_tests/combinations/level.hpp"

#include <compare>
#include <cstddef>
#include <string_view>
#include <tuple>
#include <utility>

namespace combinations::awkward {

// Each operator below turns the order round, so that to overlook it is to be wrong.

template <class Enum>
struct enumerators {
  using key = Enum;
  static constexpr key values[]{key{3}, key{0}, key{5}, key{1}, key{4}, key{2}};
};

enum class with_less {};
constexpr bool operator<(with_less a, with_less b) { return int(a) > int(b); }
constexpr bool operator>(with_less a, with_less b) { return int(a) < int(b); }
struct enum_with_less : enumerators<with_less> {
  static constexpr const char* name = "enum with its own < and >";
};

enum class with_greater {};
constexpr bool operator>(with_greater a, with_greater b) { return int(a) < int(b); }
struct enum_with_greater : enumerators<with_greater> {
  static constexpr const char* name = "enum with only its own >";
};

enum class with_three_way {};
constexpr auto operator<=>(with_three_way a, with_three_way b) { return int(b) <=> int(a); }
struct enum_with_three_way : enumerators<with_three_way> {
  static constexpr const char* name = "enum with its own <=>";
};

enum class with_equality {};
constexpr bool operator==(with_equality /*a*/, with_equality /*b*/) { return true; }
struct enum_with_equality : enumerators<with_equality> {
  static constexpr const char* name = "enum whose == is always true";
};

enum with_plus : signed char {};
constexpr int operator+(with_plus a) { return 100 - int{a}; }
struct enum_with_plus : enumerators<with_plus> {
  static constexpr const char* name = "unscoped enum with its own unary +";
};

struct number_with_less {
  static constexpr const char* name = "class that converts to int, with a member <";
  struct key {
    constexpr operator int() const { return number; }
    constexpr bool operator<(const key& other) const { return number > other.number; }
    int number;
  };
  static constexpr key values[]{{3}, {0}, {5}, {1}, {4}, {2}};
};

template <class Text>
struct words {
  using key = Text;
  static constexpr key values[]{{"ccc"}, {"z"}, {"aaaaaa"}, {"yy"}, {"bbbbb"}, {"dddd"}};
};

template <class Char, class Traits>
struct derived_view : std::basic_string_view<Char, Traits> {
  friend constexpr bool operator<(derived_view a, derived_view b) { return a.size() < b.size(); }
};
struct view_with_less : words<derived_view<char, std::char_traits<char>>> {
  static constexpr const char* name = "template derived from a view, with a friend <";
};

template <class Char, class Traits>
struct lookalike_view {
  using value_type = Char;
  using traits_type = Traits;
  constexpr const Char* data() const { return letters.data(); }
  constexpr std::size_t size() const { return letters.size(); }
  constexpr int compare(lookalike_view other) const { return letters.compare(other.letters); }
  constexpr lookalike_view substr(std::size_t from = 0) const { return {letters.substr(from)}; }
  constexpr bool operator==(lookalike_view other) const { return size() == other.size(); }
  constexpr auto operator<=>(lookalike_view other) const { return size() <=> other.size(); }
  std::basic_string_view<Char, Traits> letters;
};
struct lookalike_with_three_way : words<lookalike_view<char, std::char_traits<char>>> {
  static constexpr const char* name = "template shaped like a view, with a member <=>";
};

template <class Pair, class First>
struct pairs {
  using key = Pair;
  static constexpr key make(int first, int second) { return {First{first}, second}; }
};
template <class Pairs>
struct six : Pairs {
  static constexpr
      typename Pairs::key values[]{Pairs::make(3, 2), Pairs::make(0, 5), Pairs::make(5, 0),
                                   Pairs::make(1, 4), Pairs::make(4, 1), Pairs::make(2, 3)};
};

enum class suit {};
constexpr bool operator<(const std::pair<suit, int>& a, const std::pair<suit, int>& b) {
  return a.second < b.second;
}
struct pair_with_less : six<pairs<std::pair<suit, int>, suit>> {
  static constexpr const char* name = "pair with a free <";
};

enum class colour {};
template <class... Rest>
constexpr auto operator<=>(const std::tuple<colour, Rest...>& a,
                           const std::tuple<colour, Rest...>& b) {
  return std::get<1>(a) <=> std::get<1>(b);
}
struct tuple_with_three_way : six<pairs<std::tuple<colour, int>, colour>> {
  static constexpr const char* name = "tuple with a template <=>";
};

constexpr auto operator<=>(std::pair<colour, int> a, std::pair<colour, int> b) {
  return a.second <=> b.second;
}
struct pair_with_three_way : six<pairs<std::pair<colour, int>, colour>> {
  static constexpr const char* name = "pair with a free <=>";
};

struct derived_pair : std::pair<int, int> {
  using std::pair<int, int>::pair;
  friend constexpr bool operator<(derived_pair a, derived_pair b) { return a.second < b.second; }
};
struct derived_pair_with_less : six<pairs<derived_pair, int>> {
  static constexpr const char* name = "class derived from a pair, with a friend <";
};

inline constexpr list<enum_with_less, enum_with_greater, enum_with_three_way, enum_with_equality,
                      enum_with_plus, number_with_less, view_with_less, lookalike_with_three_way,
                      pair_with_less, tuple_with_three_way, pair_with_three_way,
                      derived_pair_with_less>
    keys;

} // namespace combinations::awkward
