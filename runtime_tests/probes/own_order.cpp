// A table agrees with its own order: each member answers as std::lower_bound and std::upper_bound
// would with the table's comparator. The keys and probes are those with ideas of their own.
#include "runtime_tests/combinations/awkward_probes.hpp"
#include "runtime_tests/support/failure.hpp"

#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

namespace {

// Its sort key drops the leading dashes.
struct option {
  constexpr explicit option(std::string_view given) : spelling(given) {}
  std::string_view spelling;
};

// Its sort key drops a trailing slash.
struct folder {
  std::string_view path;
};

// Its first member is not what it is ordered by.
struct labelled {
  std::string_view remark, name;
};

using short_time = std::chrono::duration<std::uint32_t, std::micro>;

} // namespace

template <>
struct foldsort::sort_key<option> {
  constexpr std::string_view operator()(option given) const {
    while (given.spelling.starts_with('-')) given.spelling.remove_prefix(1);
    return given.spelling;
  }
};
template <>
struct foldsort::sort_key<folder> {
  constexpr std::string_view operator()(folder given) const {
    if (given.path.ends_with('/')) given.path.remove_suffix(1);
    return given.path;
  }
};
template <>
struct foldsort::sort_key<labelled> {
  constexpr std::string_view operator()(labelled given) const { return given.name; }
};
template <class Rep, class Period>
struct foldsort::sort_key<std::chrono::duration<Rep, Period>> {
  constexpr Rep operator()(std::chrono::duration<Rep, Period> time) const { return time.count(); }
};

namespace {

using namespace foldsort;
using namespace std::chrono_literals;
using namespace std::string_view_literals;
namespace awkward = combinations::awkward;

// Returns how many rows have the probe's key.
template <class Table, class Probe>
long agreed_count(const Table& table, const Probe& probe) {
  const auto place = [&](auto row) { return static_cast<long>(row - table.begin()); };
  const long lower = place(std::lower_bound(table.begin(), table.end(), probe, table.key_comp()));
  const long upper = place(std::upper_bound(table.begin(), table.end(), probe, table.key_comp()));
  CHECK(place(table.lower_bound(probe)) == lower);
  CHECK(place(table.upper_bound(probe)) == upper);
  CHECK(place(table.equal_range(probe).first) == lower);
  CHECK(place(table.equal_range(probe).second) == upper);
  CHECK(static_cast<long>(table.count(probe)) == upper - lower);
  CHECK(table.contains(probe) == (lower != upper));
  CHECK(place(table.find(probe)) == (lower != upper ? lower : place(table.end())));
  return upper - lower;
}

template <const auto& Keys>
long count_in_every_table(const auto& probe) {
  const long count = agreed_count(sorted_set_v<Keys>, probe);
  CHECK(agreed_count(set_view(sorted_set_v<Keys>), probe) == count);
  CHECK(agreed_count(packed_set_v<Keys>, probe) == count);
  CHECK(agreed_count(index_v<Keys, greater>, probe) == count);
  return count;
}

constexpr int numbers[]{-3, 0, 2, 3, 7, 40};
constexpr std::string_view words[]{"apple", "apricot", "get", "getter", "put"};
constexpr option options[]{option("--help"), option("-v"), option("--all")};
constexpr folder folders[]{{"/usr/"}, {"/etc"}};
constexpr labelled labels[]{{"b", "x"}, {"a", "y"}};
constexpr short_time times[]{short_time(10), short_time(3'600'000'000U),
                             short_time(2'905'032'704U)};

template <class Awkward, const auto& Keys>
void check_own_operator() {
  for (const auto& probe : Awkward::values) count_in_every_table<Keys>(probe);
}

} // namespace

TEST_CASE("a probe with an operator of its own is compared as it is") {
  check_own_operator<awkward::fixed_point, numbers>();
  check_own_operator<awkward::tolerant_number, numbers>();
  check_own_operator<awkward::prefix_by_member, words>();
  check_own_operator<awkward::prefix_by_friend, words>();
  CHECK(sorted_set_v<words>.count(awkward::prefix_by_friend::probe{"ap"}) == 2);
}

TEST_CASE("text becomes a key that can be made of a view") {
  CHECK(count_in_every_table<options>("--help") == 1);
  CHECK(count_in_every_table<options>("-help"sv) == 1);
  CHECK(count_in_every_table<options>(std::string("--help")) == 1);
  CHECK(count_in_every_table<options>("--halt") == 0);
  CHECK(count_in_every_table<folders>("/usr/") == 1);
  CHECK(count_in_every_table<folders>("/etc/"sv) == 1);
  CHECK(sorted_set_v<options>.contains(std::array{'-', 'v'}));
}

TEST_CASE("other text stands for the sort key") {
  CHECK(count_in_every_table<labels>("x") == 1);
  CHECK(count_in_every_table<labels>("a") == 0);
}

TEST_CASE("a probe that the key cannot hold does not overflow") {
  CHECK(count_in_every_table<times>(1h) == 1);
  CHECK(count_in_every_table<times>(2h) == 0); // In 32 bits it would be the third key.
  CHECK(count_in_every_table<times>(-1h) == 0);
  CHECK(count_in_every_table<times>(10'500ns) == 0);

  const auto parts = make_set<std::pair<short_time, int>>({{times[1], 0}, {times[2], 0}});
  CHECK(parts.contains({1h, 0}));
  CHECK(parts.lower_bound({2h, 0}) == parts.end());
  CHECK(parts.lower_bound(std::pair(2h, 0)) == parts.end());
  CHECK(parts.upper_bound({-1h, 0}) == parts.begin());
  CHECK_FALSE(make_set(times, [](short_time a, short_time b) { return a < b; }).contains(2h));
}

TEST_CASE("an array of either kind ends at its first zero") {
  const char plain[16]{"get"};
  const std::array<char, 16> standard{"get"};
  CHECK(sorted_set_v<words>.contains(plain));
  CHECK(sorted_set_v<words>.contains(standard));
  CHECK(sorted_set_v<words>.equal_prefix_range(standard).second - sorted_set_v<words>.begin() == 4);
  CHECK(sorted_set_v<words>.contains(std::array{'p', 'u', 't'}));
}

namespace {

struct by_magnitude {
  using is_transparent = void;
  bool operator()(auto a, auto b) const { return std::abs(a) < std::abs(b); }
};

// The keys are row numbers, and a double is a weight.
struct by_weight {
  using is_transparent = void;
  static constexpr double weights[]{2.5, 0.5, 1.5};
  bool operator()(std::size_t a, std::size_t b) const { return weights[a] < weights[b]; }
  bool operator()(std::size_t a, double b) const { return weights[a] < b; }
  bool operator()(double a, std::size_t b) const { return a < weights[b]; }
};

} // namespace

TEST_CASE("a transparent comparator gets a number that it can take whole") {
  CHECK(agreed_count(make_set({1, -2, 3}, by_magnitude{}), -2.5) == 0);
  CHECK(agreed_count(make_set({1, -2, 3}, by_magnitude{}), 2.0) == 1);
  CHECK(agreed_count(make_set<std::size_t>({0, 1, 2}, by_weight{}), 1.5) == 1);
}

TEST_CASE("a comparator of C strings never gets an array with no terminator") {
  const auto set = make_set<const char*>(
      {"get", "put"}, [](const char* a, const char* b) { return std::strcmp(a, b) < 0; });
  const char full[]{'g', 'e', 't'};
  CHECK(set.contains("get"));
  CHECK(support::failure_of([&] { return set.contains(full); }) ==
        "table: these keys take only a C string, and the array has no terminator");
}
