// Sorts, checks and tables, with nothing that assumes the width of int or of std::size_t.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <utility>

// A user's globals, which GCC must not accuse our names of shadowing.
extern int a, b, c, h, i, j, k, n, x, y, first, last, key, row, size, text, word;

namespace {

using namespace foldsort;

static_assert(make_map<std::string_view, int>({{"http", 80}}).at("http") == 80);

struct reading {
  char name[12];
  std::int32_t value;
  float weight;
  std::int16_t place;
};

// Enough rows for the radix sort and the directory. The values use all of their 32 bits.
constexpr auto readings = [] {
  std::array<reading, 300> all{};
  std::uint32_t state = 1;
  for (std::int16_t place = 0; reading & each : all) {
    state = state * 1664525U + 1013904223U;
    each.value = static_cast<std::int32_t>(state);
    each.weight = static_cast<float>(each.value);
    each.place = place++;
    for (std::uint32_t bits = state, at = 0; at != 11; ++at, bits >>= 3U)
      each.name[at] = static_cast<char>('a' + bits % 8);
  }
  return all;
}();

template <auto Proj, auto Comp = less>
constexpr bool sorts_and_finds() {
  constexpr auto expected = sorted(readings, Comp, Proj);
  static_assert(check_strictly_sorted(expected, Comp, Proj) && check_unique(readings, Comp, Proj));
  static_assert(check_permutation(expected, readings, less, &reading::place));
  constexpr const auto& index = unique_index_v<readings, Comp, Proj>;
  for (std::size_t at = 0; at != expected.size(); ++at)
    if (index.at(expected[at].*Proj).place != expected[at].place ||
        sorted_v<readings, Comp, Proj>[at].place != expected[at].place)
      return false;
  return true;
}
static_assert(sorts_and_finds<&reading::value>() && sorts_and_finds<&reading::weight, greater>());
static_assert(sorts_and_finds<&reading::name>());
static_assert(sorts_and_finds<&reading::name, case_insensitive_less>());

constexpr auto two_parts = by(descending(&reading::place), &reading::value);
static_assert(sorted(readings, {}, two_parts)[0].place == 299);

constexpr std::pair<const char*, std::int64_t> masses[]{{"tonne", 1'000'000'000'000}, {"ug", 1}};
static_assert(packed_map_v<masses>.at("tonne") == 1'000'000'000'000);
static_assert(sorted({std::int64_t{1} << 40, std::int64_t{-1}, std::int64_t{7}})[1] == 7);

} // namespace

// The kernels for a processor are compiled only for a call that is not constant.
bool at_run_time(std::span<std::int32_t> numbers, std::span<float> weights, std::string_view name) {
  sort(numbers);
  stable_sort(weights);
  nth_element(numbers, numbers.begin() + 1);
  partial_sort(weights, weights.begin() + 1);
  return check_sorted(numbers) && index_v<readings, less, &reading::name>.contains(name) &&
         packed_map_v<masses>.contains(name) && sorted_unique({numbers[0], numbers[1]}).size() == 2;
}
