// Every number type as a probe for every other, at the edges of both. The oracle holds all values
// as long doubles.
#include <foldsort/check/subset.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <type_traits>
#include <typeinfo>
#include <utility>
#include <vector>

#if LDBL_MANT_DIG >= 64
namespace {

using exact = long double;
template <class T>
using limits = std::numeric_limits<T>;

template <class... T>
struct list {};
constexpr list<bool, char, signed char, unsigned char, std::int16_t, std::uint16_t, std::int32_t,
               std::uint32_t, std::int64_t, std::uint64_t, float, double>
    numbers;

// Each power of two at which some type ends or begins to round, with its neighbours.
std::vector<exact> edges() {
  std::vector<exact> all{0, 0.1L, 2.5L, 44, 300, limits<exact>::infinity(), 1e30L};
  for (const int power : {0, 7, 8, 15, 16, 24, 31, 32, 53, 63, 64})
    for (const exact step : {-1.L, -0.5L, 0.L, 1.L}) all.push_back(std::ldexp(1.L, power) + step);
  for (std::size_t i = 0, size = all.size(); i != size; ++i) all.push_back(-all[i]);
  all.push_back(limits<exact>::quiet_NaN());
  return all;
}

// Those that a T can hold, once rounded.
template <class T>
std::vector<exact> edges_of() {
  std::vector<exact> own;
  for (const exact edge : edges())
    if (std::is_floating_point_v<T> || (edge >= limits<T>::min() && edge <= limits<T>::max()))
      own.push_back(static_cast<T>(edge));
  return own;
}

bool rises(exact a, exact b) { return !std::isnan(a) && (std::isnan(b) || a < b); }

// The rule's two exceptions: a float is rounded to a float, and plain char is a byte.
template <class Key, class Probe>
exact sought(Probe probe) {
  constexpr bool are_floats = std::is_floating_point_v<Key> && std::is_floating_point_v<Probe>;
  constexpr bool are_bytes = sizeof(Key) + sizeof(Probe) == 2 &&
                             (std::is_same_v<Key, char> || std::is_same_v<Probe, char>) &&
                             !std::is_same_v<Key, bool> && !std::is_same_v<Probe, bool>;
  return are_floats || are_bytes ? static_cast<exact>(static_cast<Key>(probe)) : probe;
}

template <class T>
constexpr auto keys_of = [] {
  if constexpr (std::is_same_v<T, bool>) {
    return std::array{false, true};
  } else if constexpr (std::is_integral_v<T>) {
    return std::array<T, 6>{limits<T>::min(), limits<T>::max(), limits<T>::max() - 1, 1, 2, 44};
  } else {
    return std::array<T, 8>{
        -limits<T>::infinity(), -0x1p63F, 0, static_cast<T>(0.1), 0x1p24F, 0x1p53F, 0x1p64F,
        limits<T>::quiet_NaN()};
  }
}();

// What the members say, as positions. A miss is at the size.
struct answer {
  std::ptrdiff_t lower, upper, found;
  std::ptrdiff_t lowers[2], uppers[1], founds[3]; // From the other members.
};

template <class Map, class Probe>
answer ask(const Map& map, const Probe& probe) {
  const auto* const first = map.begin();
  const auto size = std::ssize(map);
  const auto [from, to] = map.equal_range(probe);
  const int* const there = map.get_if(probe);
  return {map.lower_bound(probe) - first,
          map.upper_bound(probe) - first,
          map.find(probe) - first,
          {from - first, to - first - static_cast<std::ptrdiff_t>(map.count(probe))},
          {to - first},
          {there != nullptr ? *there : size, map.value_or(probe, static_cast<int>(size)),
           map.contains(probe) ? map.at(probe) : size}};
}

void judge(const answer& got, const std::vector<exact>& keys, bool falls, exact probe,
           const std::type_info& table, const std::type_info& given) {
  const auto before = [&](exact a, exact b) { return falls ? rises(b, a) : rises(a, b); };
  const auto lower = std::ranges::lower_bound(keys, probe, before) - keys.begin();
  const auto upper = std::ranges::upper_bound(keys, probe, before) - keys.begin();
  const auto found = lower != upper ? lower : std::ssize(keys);
  INFO(std::string(table.name()), " by ", std::string(given.name()), ": ", probe);
  CHECK(got.lower == lower);
  CHECK(got.upper == upper);
  CHECK(got.found == found);
  for (const auto each : got.lowers) CHECK(each == lower);
  for (const auto each : got.uppers) CHECK(each == upper);
  for (const auto each : got.founds) CHECK(each == found);
}

// A comparator of the user's, which takes only keys. It falls.
template <class Key>
struct own_order {
  constexpr bool operator()(Key a, Key b) const { return foldsort::less(b, a); }
};

struct as_whole_key {
  static auto key(auto number) { return number; }
  static exact number_in(auto key) { return key; }
  static answer ask_for(const auto& map, auto number) { return ask(map, number); }
};

struct in_a_pair {
  static auto key(auto number) { return std::pair(number, 7); }
  static exact number_in(auto key) { return key.first; }
  static answer ask_for(const auto& map, auto number) { return ask(map, key(number)); }
};

// The default for `Probe` is what a braced list makes.
struct in_braces : in_a_pair {
  template <class Map>
  static answer ask_for(const Map& map, auto number) {
    using probing = foldsort::detail::probing<typename Map::key_type, typename Map::key_compare>;
    return ask<Map, typename probing::braced>(map, {number, 7});
  }
};

template <class Role, class Key, class Comp, class... Probes>
void check_table(Comp comp, bool falls, list<Probes...> /*all*/) {
  std::array<std::pair<decltype(Role::key(Key{})), int>, keys_of<Key>.size()> rows{};
  for (std::size_t i = 0; i != rows.size(); ++i) rows[i].first = Role::key(keys_of<Key>[i]);
  auto map = foldsort::make_map(rows, comp);
  std::vector<exact> keys;
  for (auto& [key, place] : map) {
    place = static_cast<int>(keys.size());
    keys.push_back(Role::number_in(key));
  }
  const auto check = [&]<class Probe>(Probe /*type*/) {
    for (const exact edge : edges_of<Probe>())
      judge(Role::ask_for(map, static_cast<Probe>(edge)), keys, falls,
            sought<Key>(static_cast<Probe>(edge)), typeid(map), typeid(Probe));
  };
  (check(Probes{}), ...);
}

template <class Role, class... Keys>
void check_every_order(list<Keys...> all) {
  (check_table<Role, Keys>(foldsort::less, false, all), ...);
  (check_table<Role, Keys>(foldsort::greater, true, all), ...);
  (check_table<Role, Keys>(own_order<decltype(Role::key(Keys{}))>{}, true, all), ...);
}

template <class Key, class Probe>
void check_subset_of_one() {
  for (const exact edge : edges_of<Probe>()) {
    const Probe probe[]{static_cast<Probe>(edge)};
    CHECK(foldsort::check_subset(probe, keys_of<Key>) ==
          std::ranges::any_of(keys_of<Key>, [x = sought<Key>(probe[0])](exact key) {
            return !rises(key, x) && !rises(x, key);
          }));
  }
}

} // namespace

TEST_CASE("a number finds the key of the same value") { check_every_order<as_whole_key>(numbers); }
TEST_CASE("a number in braces finds the part of the same value") {
  check_every_order<in_braces>(numbers);
}
TEST_CASE("a number in a pair finds the part of the same value") {
  check_every_order<in_a_pair>(list<unsigned char, std::int64_t, float>{});
}

TEST_CASE("check_subset matches numbers by value") {
  check_subset_of_one<std::uint32_t, std::int32_t>();
  check_subset_of_one<std::int32_t, std::uint32_t>();
  check_subset_of_one<unsigned char, char>();
  check_subset_of_one<float, std::int32_t>();
}
#endif
