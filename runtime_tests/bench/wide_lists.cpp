// fixed_list beside a std::vector that has its capacity already.
#include "runtime_tests/bench/rivals.hpp"

#include <foldsort/core/fixed_list.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace {

struct row {
  row() = default;
  explicit row(std::uint32_t number) : key(number), rest{} {}
  friend auto operator<=>(const row&, const row&) = default;
  std::uint32_t key;
  std::uint32_t rest[3];
};

// Each action leaves `list` as long as it found it. `other` is equal to it at first.
template <class List, class T = typename List::value_type>
struct workspace {
  List list, other;
  std::vector<T> source;
  std::size_t length;
};

template <class T, std::size_t Length>
void add_lists(const std::string& elements) {
  using ours = workspace<foldsort::fixed_list<T, 2 * Length>>;
  using theirs = workspace<std::vector<T>>;
  struct both {
    ours our;
    theirs their;
  };
  const auto all = bench::several(4, [] {
    const auto source =
        bench::several(Length, [] { return static_cast<T>(bench::random_number() % 200); });
    const auto first = source.begin(), last = source.end();
    return both{{{first, last}, {first, last}, source, Length}, {source, source, source, Length}};
  });
  const auto add = [&](const std::string& call, auto action) {
    bench::compare(
        "`fixed_list`: " + call + " | " + bench::counted(Length, elements) + " | `std::vector`",
        all, [=](both& given) { return action(given.our); },
        [=](both& given) { return action(given.their); });
  };
  const auto middle = [](auto& w) { return w.list.begin() + std::ssize(w.list) / 2; };

  add("append", [](auto& w) {
    w.list.clear();
    w.list.insert(w.list.end(), w.source.begin(), w.source.end());
  });
  add("`push_back`", [](auto& w) {
    w.list.clear();
    for (const T& element : w.source) w.list.push_back(element);
  });
  add("`pop_back`", [](auto& w) {
    while (!w.list.empty()) w.list.pop_back();
    w.list = w.other;
  });
  add("construct a copy", [](auto& w) { return w.list; });
  add("copy", [](auto& w) { w.list = w.other; });
  add("`assign` a range", [](auto& w) { w.list.assign(w.source.begin(), w.source.end()); });
  add("`assign` a value", [](auto& w) { w.list.assign(w.length, w.source[0]); });
  add("`==`", [](auto& w) { return w.list == w.other; });
  add("`<`", [](auto& w) { return w.list < w.other; });
  add("`at`", [](auto& w) {
    for (std::size_t i = 0; i != w.length; ++i) benchmark::DoNotOptimize(w.list.at(i));
  });
  add("`resize`", [](auto& w) {
    w.list.resize(1);
    benchmark::ClobberMemory();
    w.list.resize(w.length);
  });
  add("`insert` one", [=](auto& w) {
    w.list.insert(middle(w), w.source[0]);
    w.list.pop_back();
  });
  add("`insert` a range", [=](auto& w) {
    w.list.insert(middle(w), w.source.begin(), w.source.end());
    w.list.resize(w.length);
  });
  add("`insert` copies", [=](auto& w) {
    w.list.insert(middle(w), w.length, w.source[0]);
    w.list.resize(w.length);
  });
  add("`erase` one", [](auto& w) {
    w.list.erase(w.list.begin());
    w.list.push_back(w.source[0]);
  });
  add("`erase` a range", [=](auto& w) {
    w.list.erase(w.list.begin(), middle(w));
    w.list = w.other;
  });
  add("`erase` by value", [](auto& w) {
    erase(w.list, w.source[1]);
    w.list = w.other;
  });
  add("`erase_if`", [](auto& w) {
    erase_if(w.list, [](const T& element) { return element < T(100); });
    w.list = w.other;
  });
  // Two vectors only exchange their pointers, which no list with its elements inside it can do.
  bench::compare(
      "`fixed_list`: `swap` | " + bench::counted(Length, elements) + " | `std::swap_ranges`", all,
      [](both& given) { given.our.list.swap(given.our.other); },
      [](both& given) { std::ranges::swap_ranges(given.their.list, given.their.other); });
}

} // namespace

int main(int count, char** arguments) {
  add_lists<std::uint8_t, 256>("bytes");
  add_lists<int, 8>("`int`s");
  add_lists<int, 1000>("`int`s");
  add_lists<row, 64>("16-byte rows");
  return bench::run(count, arguments);
}
