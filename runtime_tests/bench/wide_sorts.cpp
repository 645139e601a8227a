// The in-place sorts and the sorted copies, beside the standard algorithms.
#include "runtime_tests/bench/rivals.hpp"

#include <foldsort/core.hpp>
#include <foldsort/sort.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace {

using bench::counted, bench::random_number;
constexpr auto restored = bench::inputs::restored;

struct row {
  float score;
  int id;
  int rest[2];
};

int random_int() { return static_cast<int>(random_number() >> 1U); }
float random_float() { return static_cast<float>(random_int()) / 1024; }
std::pair<double, int> random_pair() { return {random_int() / 1024.0, random_int()}; }
std::string random_string() { return std::to_string(random_number()); }
row random_row() { return {random_float(), random_int(), {}}; }

// The standard algorithms get `std_less`, which orders as our `comp` and `proj` do.
void add_partial_sorts(const std::string& elements, auto make, auto std_less,
                       auto... comp_and_proj) {
  for (const auto& [wanted, length] :
       {std::pair{3, 1000U}, {30, 1000U}, {10, 10'000U}, {30, 10'000U}}) {
    const int count = wanted;
    bench::compare<restored>(
        "`partial_sort` | " + std::to_string(count) + " of " + counted(length, elements) +
            " | `std::partial_sort`",
        bench::vectors(length, make),
        [=](auto& all) { foldsort::partial_sort(all, all.begin() + count, comp_and_proj...); },
        [=](auto& all) {
          std::partial_sort(all.begin(), all.begin() + count, all.end(), std_less);
        });
  }
}

void add_sorts(const std::string& elements, auto make, auto std_less, auto... comp_and_proj) {
  add_partial_sorts(elements, make, std_less, comp_and_proj...);
  for (const std::size_t length : {12U, 50'000U}) {
    const auto inputs = bench::vectors(length, make);
    const std::string input = " | " + counted(length, elements) + " | ";
    const auto middle = [](auto& all) { return all.begin() + std::ssize(all) / 2; };
    const auto std_stable_sort = [=](auto& all) {
      std::stable_sort(all.begin(), all.end(), std_less);
    };
    bench::compare<restored>(
        "`sort`" + input + "`std::sort`", inputs,
        [=](auto& all) { foldsort::sort(all, comp_and_proj...); },
        [=](auto& all) { std::sort(all.begin(), all.end(), std_less); });
    bench::compare<restored>(
        "`stable_sort`" + input + "`std::stable_sort`", inputs,
        [=](auto& all) { foldsort::stable_sort(all, comp_and_proj...); }, std_stable_sort);
    bench::compare<restored>(
        "`stable_sort_with`" + input + "`std::stable_sort`", inputs,
        [=](auto& all) {
          static std::vector<decltype(make())> scratch(25'000);
          foldsort::stable_sort_with(all, scratch, comp_and_proj...);
        },
        std_stable_sort);
    bench::compare<restored>(
        "`nth_element`" + input + "`std::nth_element`", inputs,
        [=](auto& all) { foldsort::nth_element(all, middle(all), comp_and_proj...); },
        [=](auto& all) { std::nth_element(all.begin(), middle(all), all.end(), std_less); });
  }
}

template <std::size_t Length>
void add_copies(const std::string& elements, auto make, auto std_less, auto... comp_and_proj) {
  using table = std::array<decltype(make()), Length>;
  const auto inputs = bench::several(bench::inputs_of(Length), [&] {
    table rows{};
    std::ranges::generate(rows, make);
    return rows;
  });
  const std::string input = " | " + counted(Length, elements) + " | ";
  bench::compare(
      "`sorted`" + input + "`std::stable_sort` of a copy", inputs,
      [=](const table& rows) { return foldsort::sorted(rows, comp_and_proj...); },
      [=](table rows) { return std::stable_sort(rows.begin(), rows.end(), std_less), rows; });
  bench::compare(
      "`sorted_unique`" + input + "`std::stable_sort` and `unique`", inputs,
      [=](const table& rows) { return foldsort::sorted_unique(rows, comp_and_proj...); },
      [=](table rows) {
        std::stable_sort(rows.begin(), rows.end(), std_less);
        benchmark::DoNotOptimize(std::unique(rows.begin(), rows.end(), std::not_fn(std_less)));
        return rows;
      });
  bench::compare(
      "`argsort`" + input + "`std::stable_sort` of row numbers", inputs,
      [=](const table& rows) { return foldsort::argsort(rows, comp_and_proj...); },
      [=](const table& rows) {
        std::array<std::size_t, Length> numbers{};
        std::iota(numbers.begin(), numbers.end(), std::size_t{0});
        std::stable_sort(numbers.begin(), numbers.end(),
                         [&](std::size_t a, std::size_t b) { return std_less(rows[a], rows[b]); });
        return numbers;
      });
  bench::compare(
      "`concat`" + input + "`std::copy`", inputs,
      [](const table& rows) { return foldsort::concat(rows, rows); },
      [](const table& rows) {
        std::array<decltype(make()), 2 * Length> both;
        std::ranges::copy(rows, std::ranges::copy(rows, both.begin()).out);
        return both;
      });
}

} // namespace

int main(int count, char** arguments) {
  const auto by_score = [](const row& a, const row& b) { return a.score < b.score; };
  const auto by_both = [](const row& a, const row& b) {
    return std::tie(b.score, a.id) < std::tie(a.score, b.id);
  };
  add_sorts("`int`s", random_int, std::less{});
  add_sorts("floats", random_float, std::less{});
  add_sorts("`pair<double, int>`s", random_pair, std::less{});
  add_sorts("strings", random_string, std::less{});
  add_sorts("rows by a float", random_row, by_score, foldsort::less, &row::score);
  add_sorts("rows `by` a float and an `int`", random_row, by_both, foldsort::less,
            foldsort::by(foldsort::descending(&row::score), &row::id));

  add_copies<8>("`int`s", random_int, std::less{});
  add_copies<100>("`int`s", random_int, std::less{});
  add_copies<2000>("`int`s", random_int, std::less{});
  add_copies<8>("rows by a float", random_row, by_score, foldsort::less, &row::score);
  add_copies<2000>("rows by a float", random_row, by_score, foldsort::less, &row::score);
  add_copies<200>("strings", random_string, std::less{});
  return bench::run(count, arguments);
}
