// The checks at run time, beside the standard algorithms. All the checks pass.
#include "runtime_tests/bench/rivals.hpp"

#include <foldsort/check.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace {

using table = std::vector<int>;

struct tables {
  table rising, shuffled, copy, reshuffled, few;
};

table shuffle(table all) {
  for (std::size_t i = 1; i != all.size(); ++i)
    std::swap(all[i], all[bench::random_number() % (i + 1)]);
  return all;
}

tables tables_of(std::size_t length) {
  const table rising = bench::several(length, [next = 0]() mutable { return next += 3; });
  const table shuffled = shuffle(rising), any = shuffle(rising);
  return {rising, shuffled, shuffled, shuffle(rising), table(any.begin(), any.begin() + 4)};
}

table sorted_copy(table all) { return std::ranges::sort(all), all; }

// Whether `<` is a strict weak order on the samples, by the definition.
bool is_weak_order(const table& samples, auto less) {
  for (const int a : samples)
    for (const int b : samples)
      for (const int c : samples)
        if ((less(a, b) && less(b, a)) || (less(a, c) && !less(a, b) && !less(b, c))) return false;
  return true;
}

void add_checks(std::size_t length) {
  const auto all = bench::several(bench::inputs_of(4 * length), [=] { return tables_of(length); });
  const auto add = [&](const std::string& call, const std::string& rival, auto ours, auto theirs) {
    bench::compare(call + " | " + bench::counted(length, "`int`s in a vector | ") + rival, all,
                   ours, theirs);
  };
  using given = const tables&;
  const auto is_positive = [](int key) { return key > 0; };
  add(
      "`check_sorted`", "`std::is_sorted`",
      [](given t) { return foldsort::check_sorted(t.rising); },
      [](given t) { return std::ranges::is_sorted(t.rising); });
  add(
      "`check_strictly_sorted`", "`std::adjacent_find`",
      [](given t) { return foldsort::check_strictly_sorted(t.rising); },
      [](given t) { return std::ranges::adjacent_find(t.rising, std::greater_equal{}); });
  add(
      "`check_all`", "`std::all_of`",
      [=](given t) { return foldsort::check_all(t.rising, is_positive); },
      [=](given t) { return std::ranges::all_of(t.rising, is_positive); });
  add(
      "`check_unique`, shuffled", "`std::sort` of a copy on the heap",
      [](given t) { return foldsort::check_unique(t.shuffled); },
      [](given t) {
        const table copy = sorted_copy(t.shuffled);
        return std::ranges::adjacent_find(copy) == copy.end();
      });
  add(
      "`check_permutation`, equal", "`std::is_permutation`",
      [](given t) { return foldsort::check_permutation(t.shuffled, t.copy); },
      [](given t) { return std::ranges::is_permutation(t.shuffled, t.copy); });
  add(
      "`check_permutation`, shuffled", "`std::is_permutation`",
      [](given t) { return foldsort::check_permutation(t.shuffled, t.reshuffled); },
      [](given t) { return std::ranges::is_permutation(t.shuffled, t.reshuffled); });
  add(
      "`check_subset` of 4 keys", "A loop of `std::find`",
      [](given t) { return foldsort::check_subset(t.few, t.shuffled); },
      [](given t) {
        return std::ranges::all_of(
            t.few, [&](int key) { return std::ranges::find(t.shuffled, key) != t.shuffled.end(); });
      });
  add(
      "`check_subset`, in sorted keys", "A loop of `std::binary_search`",
      [](given t) { return foldsort::check_subset(t.shuffled, t.rising); },
      [](given t) {
        return std::ranges::all_of(
            t.shuffled, [&](int key) { return std::ranges::binary_search(t.rising, key); });
      });
}

void add_check_order(std::size_t length) {
  bool (*by_last_digit)(int, int) = [](int a, int b) { return a % 10 < b % 10; };
  benchmark::DoNotOptimize(by_last_digit); // Or the compiler works the rival's answer out.
  bench::compare(
      "`check_order` | " + bench::counted(length, "`int`s | A loop over all triples"),
      bench::several(20, [=] { return tables_of(length).shuffled; }),
      [=](const table& samples) { return foldsort::check_order(samples, by_last_digit); },
      [=](const table& samples) { return is_weak_order(samples, by_last_digit); });
}

} // namespace

int main(int count, char** arguments) {
  add_checks(12);
  add_checks(10'000);
  add_check_order(6);
  add_check_order(50);
  return bench::run(count, arguments);
}
