// Work that fitted one of Clang's evaluations in an earlier release, with little to spare.
#include <foldsort/table.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

namespace {

using namespace foldsort;

// Long texts that differ early, under a comparator that takes many steps for each character.
constexpr auto letters = [] {
  std::array<char, 580> all{};
  unsigned bits = 1;
  for (char& letter : all) {
    bits = bits * 1664525 + 1013904223;
    letter = static_cast<char>('a' + (bits >> 20) % 26);
  }
  return all;
}();

template <class Key>
constexpr auto messages = [] {
  std::array<Key, 500> all{};
  for (std::size_t i = 0; i != all.size(); ++i) all[i] = Key{std::string_view(&letters[i], 80)};
  return all;
}();

struct message {
  constexpr operator std::string_view() const { return text; }
  std::string_view text;
};

constexpr char lower(char x) { return x >= 'A' && x <= 'Z' ? static_cast<char>(x + 32) : x; }
constexpr auto in_any_case = [](std::string_view a, std::string_view b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(),
                                      [](char x, char y) { return lower(x) < lower(y); });
};
static_assert(
    make_set(messages<std::string_view>, in_any_case).contains(messages<std::string_view>[7]));
static_assert(make_set(messages<message>, in_any_case).contains(messages<message>[7]));

// Many lookups by a braced list.
constexpr auto edges = make_set([] {
  std::array<std::pair<int, int>, 1200> all{};
  for (int i = 0; auto& edge : all) edge = {i % 7, i}, ++i;
  return all;
}());
static_assert(std::ranges::all_of(edges, [](auto edge) {
  return edges.contains({edge.first, edge.second});
}));

} // namespace
