// The derived sorts and the list folds, beside the standard algorithms.
#include "runtime_tests/bench/rivals.hpp"

#include <foldsort/derive.hpp>
#include <foldsort/schemes.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <numeric>
#include <string>

namespace {

namespace derive = foldsort::derive;

template <std::size_t Length>
void add_derived() {
  using list = foldsort::fixed_list<unsigned, Length>;
  const auto inputs = bench::several(bench::inputs_of(4 * Length), [] {
    list xs(Length);
    std::ranges::generate(xs, bench::random_number);
    return xs;
  });
  const std::string input = " | " + bench::counted(Length, "integers | ");
  const auto add = [&](const std::string& call, auto sort) {
    bench::compare(
        "`derive::" + call + "`" + input + "`std::stable_sort` of a copy", inputs,
        [=](const list& xs) { return sort(xs); },
        [](list xs) { return std::stable_sort(xs.begin(), xs.end()), xs; });
  };
  const auto add_forms = [&]<class Sort>(const std::string& name, Sort) {
    add(name + "::by_insertion", Sort::by_insertion);
    add(name + "::by_hylo", Sort::by_hylo);
    add(name + "::deforested", Sort::deforested);
  };
  add("insertion_sort", derive::insertion_sort);
  add_forms("merge_sort", derive::merge_sort{});
  add_forms("stable_merge_sort", derive::stable_merge_sort{});
  add_forms("heap_sort", derive::heap_sort{});
  add_forms("quick_sort", derive::quick_sort{});

  bench::compare(
      "`schemes::foldl`" + input + "`std::accumulate`", inputs,
      [](const list& xs) { return foldsort::schemes::foldl(std::plus{}, 0U, xs); },
      [](const list& xs) { return std::accumulate(xs.begin(), xs.end(), 0U); });
  bench::compare(
      "`schemes::foldr`" + input + "`std::accumulate`", inputs,
      [](const list& xs) { return foldsort::schemes::foldr(std::plus{}, 0U, xs); },
      [](const list& xs) { return std::accumulate(xs.rbegin(), xs.rend(), 0U); });
}

} // namespace

int main(int count, char** arguments) {
  add_derived<8>();
  add_derived<1000>();
  return bench::run(count, arguments);
}
