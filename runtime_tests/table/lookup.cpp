#include "runtime_tests/support/failure.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

using foldsort::make_map;
using foldsort::make_set;
using support::failure_of;
using support::random_bits;

namespace {

template <class Ours, class Standard, class Key>
void check_same_lookups(const Ours& ours, const Standard& standard,
                        const std::vector<Key>& probes) {
  REQUIRE(std::ranges::equal(ours, standard));
  const auto answers = [](const auto& table, const Key& probe) {
    const auto place = [&](auto row) { return std::distance(table.begin(), row); };
    const auto [first, last] = table.equal_range(probe);
    return std::tuple{place(table.find(probe)),
                      place(table.lower_bound(probe)),
                      place(table.upper_bound(probe)),
                      place(first),
                      place(last),
                      table.count(probe),
                      table.contains(probe)};
  };
  for (const Key& probe : probes) CHECK(answers(ours, probe) == answers(standard, probe));
}

// The first N of the keys go in the tables, and all of them are looked up.
template <std::size_t N, class Key, class Comp>
void check_against_standard(const std::vector<Key>& keys, Comp comp) {
  CAPTURE(N);
  std::array<Key, N> members{};
  std::array<std::pair<Key, std::size_t>, N> rows{};
  for (std::size_t i = 0; i != N; ++i) members[i] = keys[i], rows[i] = {keys[i], i};
  check_same_lookups(make_set(members, comp), std::set(members.begin(), members.end(), comp), keys);
  check_same_lookups(make_map(rows, comp), std::map(rows.begin(), rows.end(), comp), keys);
}

template <class MakeKey, class Comp>
auto distinct_keys(std::uint64_t seed, MakeKey make_key, Comp comp) {
  std::vector<decltype(make_key(0))> keys;
  std::set<decltype(make_key(0)), Comp> seen(comp);
  for (std::uint64_t i = 0; keys.size() != 150; ++i)
    if (const auto key = make_key(random_bits(i, seed)); seen.insert(key).second)
      keys.push_back(key);
  return keys;
}

constinit auto counters = make_map<std::string_view, int>({{"sent", 0}, {"lost", 0}});

} // namespace

TEST_CASE("int keys agree with std::map and std::set") {
  for (std::uint64_t seed = 0; seed != 20; ++seed) {
    CAPTURE(seed);
    const auto keys = distinct_keys(
        seed, [](std::uint64_t bits) { return static_cast<int>(bits % 400) - 200; },
        foldsort::less);
    check_against_standard<0>(keys, foldsort::less);
    check_against_standard<1>(keys, foldsort::less);
    check_against_standard<2>(keys, foldsort::greater);
    check_against_standard<64>(keys, foldsort::less);
    check_against_standard<101>(keys, foldsort::greater);
  }
}

TEST_CASE("text keys agree with std::map and std::set") {
  const auto word = [](std::uint64_t bits) {
    return std::string_view("aAbB_\0\xffzabZ\x80ZaBbA_aa", 20)
        .substr(std::uint32_t(bits % 20), std::uint32_t(bits / 20 % 14));
  };
  for (std::uint64_t seed = 0; seed != 20; ++seed) {
    CAPTURE(seed);
    check_against_standard<77>(distinct_keys(seed, word, foldsort::less), foldsort::less);
    check_against_standard<77>(distinct_keys(seed, word, foldsort::case_insensitive_less),
                               foldsort::case_insensitive_less);
  }
}

TEST_CASE("long keys that differ late agree with std::map and std::set") {
  static constexpr std::string_view letters = "aaaaaaaaaaaaaaaaaaaaaaa\x80"
                                              "aaaaaaaaaaabaaaaaaaaaaaaaaaaaa";
  const auto word = [](std::uint64_t bits) {
    return letters.substr(std::uint32_t(bits % 37), std::uint32_t(bits / 37 % 30));
  };
  for (std::uint64_t seed = 0; seed != 20; ++seed) {
    CAPTURE(seed);
    check_against_standard<77>(distinct_keys(seed, word, foldsort::less), foldsort::less);
  }
}

TEST_CASE("the values of a constinit map change, and a std::string finds them") {
  const std::string key = "sent";
  ++counters.at(key);
  ++counters[key.c_str()];
  for (auto& [name, count] : counters) count += 10;
  CHECK(counters.at("sent") == 12);
  CHECK(counters.at("lost") == 10);
  CHECK(counters.get_if(key + '\0') == nullptr);
}

TEST_CASE("a view of text sees another set that is assigned to its own") {
  auto set = make_set<std::string_view>({"four", "five"});
  const foldsort::set_view view = set;
  set = make_set<std::string_view>({"a", "seventeen_letters"});
  CHECK(view.contains("a"));
  CHECK(view.contains("seventeen_letters"));
  CHECK_FALSE(view.contains("four"));
}

TEST_CASE("bad input reaches the failure handler") {
  const char* const null = nullptr;
  int key = 1;
  CHECK(failure_of([] { (void)counters.at("dropped"); }) == "sorted_map: no such key");
  CHECK(failure_of([&] { (void)counters.contains(null); }) == "table: the C string is null");
  CHECK(failure_of([&] { (void)make_set({key, 2, 1}); }) ==
        "make_map or make_set: a key is repeated");
}
