// Lookups that should take about as long as a plainer one. A benchmark is named work/contender,
// where the contender is `ours` or its `yardstick`. lookup_keys.py writes the keys.
#include "lookup_keys.hpp"
#include "runtime_tests/bench/source_text.hpp"
#include "runtime_tests/bench/timing.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstddef>
#include <deque>
#include <iterator>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace {

// Keys of a user's own types.
struct id {
  int number;
};
struct name {
  const char* letters;
  std::size_t length;
};

} // namespace

template <>
struct foldsort::sort_key<id> {
  constexpr int operator()(id key) const { return key.number; }
};
template <>
struct foldsort::sort_key<std::chrono::duration<int>> {
  constexpr int operator()(std::chrono::duration<int> key) const { return key.count(); }
};
template <>
struct foldsort::sort_key<name> {
  constexpr std::string_view operator()(name key) const { return {key.letters, key.length}; }
};

namespace {

using std::string_view;

// The same rows, with each key passed through Convert.
template <const auto& Rows, auto Convert>
constexpr auto converted = [] {
  std::array<std::pair<decltype(Convert(Rows[0].first)), int>, std::size(Rows)> rows{};
  for (std::size_t i = 0; i != rows.size(); ++i) rows[i] = {Convert(Rows[i].first), Rows[i].second};
  return rows;
}();

constexpr auto as_id = [](int key) { return id{key}; };
constexpr auto as_duration = [](int key) { return std::chrono::duration<int>(key); };
constexpr auto as_name = [](string_view key) { return name{key.data(), key.size()}; };

// A probe has its own copy of its text, as it would in a program.
template <class Key>
Key copy_of(Key key) {
  if constexpr (std::is_same_v<Key, name>) {
    return as_name(copy_of(string_view(key.letters, key.length)));
  } else if constexpr (requires { key.data(); }) {
    static std::deque<std::basic_string<typename Key::value_type>> texts;
    return texts.emplace_back(key);
  } else {
    return key;
  }
}

template <const auto& Rows>
void add_hits(const std::string& label) {
  using Key = decltype(Rows[0].first);
  static constexpr auto map = foldsort::make_map(Rows);
  std::vector<Key> probes(bench::probe_count);
  for (std::size_t i = 0; i != probes.size(); ++i)
    probes[i] = copy_of(Rows[support::random_bits(i, 1) % std::size(Rows)].first);
  bench::add(label, probes, [](Key key) { return map.value_or(key, -1); });
}

template <const auto& Ours, const auto& Yardstick>
void compare(const std::string& work) {
  add_hits<Ours>(work + "/ours");
  add_hits<Yardstick>(work + "/yardstick");
}

constexpr auto operators = foldsort::make_set<string_view>(
    {"{",  "}",   "[",  "]",  "(",  ")",  ";",   ":",   "...", "?",  "::", ".", ".*",
     "->", "->*", "~",  "!",  "+",  "-",  "*",   "/",   "%",   "^",  "&",  "|", "=",
     "+=", "-=",  "*=", "/=", "%=", "^=", "&=",  "|=",  "==",  "!=", "<",  ">", "<=",
     ">=", "<=>", "&&", "||", "<<", ">>", "<<=", ">>=", "++",  "--", ",",  "#", "##"});

int by_longest_prefix(string_view rest) {
  const auto* found = operators.longest_prefix(rest);
  return found == operators.end() ? 0 : static_cast<int>(found->size());
}

int by_shortening(string_view rest) {
  for (std::size_t length = std::min<std::size_t>(rest.size(), 3); length != 0; --length)
    if (operators.contains(rest.substr(0, length))) return static_cast<int>(length);
  return 0;
}

// A lexer asks at each character that no operator has taken.
void compare_lexers(string_view source) {
  std::vector<string_view> rests;
  for (; !source.empty();
       source.remove_prefix(static_cast<std::size_t>(std::max(by_shortening(source), 1))))
    rests.push_back(source);
  const std::string work =
      "`longest_prefix` of C++'s operators|`contains` on 3, 2, then 1 characters";
  bench::add(work + "/ours", rests, by_longest_prefix);
  bench::add(work + "/yardstick", rests, by_shortening);
}

} // namespace

int main(int argc, char** argv) {
  compare<layers::rows, unlike_layers::rows>("1,000 like `layer_07_head_12`|Random, same lengths");
  compare<addresses::rows, unlike_addresses::rows>(
      "1,000 like `192.168.3.17`|Random, same lengths");
  compare<shifted::rows, unlike_shifted::rows>("1,000 like `i << 48`|Random");
  compare<converted<ints1000::rows, as_id>, ints1000::rows>("1,000 with a `sort_key`|`int`");
  compare<converted<ints1000::rows, as_duration>, ints1000::rows>("1,000 durations with one|`int`");
  compare<converted<words400::rows, as_name>, words400::rows>(
      "400 with a `sort_key`|`string_view`");
  compare<utf16::rows, words400::rows>("400 `u16string_view`s|`string_view`");
  const std::string source = bench::megabyte_of_source();
  compare_lexers(source);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
