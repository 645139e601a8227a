// The other ways to search, each beside its yardstick. A benchmark is named
// "work|yardstick/contender", where the contender is `ours` or `yardstick`. All probes hit.
#include "lookup_keys.hpp"
#include "runtime_tests/bench/timing.hpp"
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace {

using std::string_view;
using support::random_bits;

// `probe_for(row, i)` makes the i-th probe of a random row.
template <class Probe>
void compare(const std::string& work, const auto& rows, auto probe_for,
             std::type_identity_t<int (*)(Probe)> ours,
             std::type_identity_t<int (*)(Probe)> yardstick) {
  std::vector<Probe> probes;
  probes.reserve(bench::probe_count);
  for (std::size_t i = 0; i != bench::probe_count; ++i)
    probes.push_back(probe_for(rows[random_bits(i, 1) % std::size(rows)], i));
  bench::add(work + "/ours", probes, ours);
  bench::add(work + "/yardstick", probes, yardstick);
}

constexpr auto its_key = [](const auto& row, std::size_t /*i*/) { return row.first; };
constexpr auto at_its_key = [](const auto& row, std::size_t /*i*/) { return &row.first; };

template <class Key, std::size_t N>
constexpr auto numbered(auto key_for) {
  std::array<std::pair<Key, int>, N> rows{};
  for (std::size_t i = 0; i != N; ++i) rows[i] = {key_for(i), static_cast<int>(i)};
  return rows;
}

struct device {
  std::uint16_t vendor, model;
  int driver;
};
constexpr auto devices = [] {
  std::array<device, 700> all{};
  for (std::size_t i = 0; i != all.size(); ++i)
    all[i] = {static_cast<std::uint16_t>(random_bits(i / 9)), static_cast<std::uint16_t>(i * 11),
              static_cast<int>(i)};
  return all;
}();
constexpr auto packed_by_hand = [](device row) {
  return std::uint32_t{row.vendor} << 16U | row.model;
};

void compare_two_members() {
  static constexpr auto by_both =
      foldsort::index_v<devices, foldsort::less, foldsort::by(&device::vendor, &device::model)>;
  static constexpr auto by_one = foldsort::index_v<devices, foldsort::less, packed_by_hand>;
  compare<device>(
      "An index `by` two 16-bit members, 700 rows|The two packed into one number by hand", devices,
      [](device row, std::size_t /*i*/) { return row; },
      [](device key) { return by_both.at({key.vendor, key.model}).driver; },
      [](device key) { return by_one.at(packed_by_hand(key)).driver; });
}

using uuid = std::array<std::uint8_t, 16>;
using mac = std::array<std::uint8_t, 6>;
using word_and_number = std::pair<string_view, int>;

template <class Bytes>
constexpr Bytes random_bytes(std::size_t i) {
  Bytes bytes{};
  for (std::size_t at = 0; at != bytes.size(); ++at)
    bytes[at] = static_cast<std::uint8_t>(random_bits(i, at));
  return bytes;
}

constexpr auto uuids = numbered<uuid, 250>(random_bytes<uuid>);
constexpr auto macs = numbered<mac, 250>(random_bytes<mac>);
constexpr auto fields = numbered<word_and_number, 400>(
    [](std::size_t i) { return word_and_number(words400::rows[i / 4].first, i % 4); });

struct standard_hash {
  template <std::size_t N>
  std::size_t operator()(const std::array<std::uint8_t, N>& key) const {
    return std::hash<string_view>{}({reinterpret_cast<const char*>(key.data()), N});
  }
  std::size_t operator()(const word_and_number& key) const {
    return std::hash<string_view>{}(key.first) * 31 + static_cast<std::size_t>(key.second);
  }
};

template <const auto& Rows>
void compare_with_hash_map(const std::string& keys) {
  using Key = decltype(Rows[0].first);
  static const std::unordered_map<Key, int, standard_hash> hashed(Rows.begin(), Rows.end());
  compare<const Key*>(
      keys + "|`std::unordered_map`", Rows, at_its_key,
      [](const Key* key) { return foldsort::sorted_map_v<Rows>.at(*key); },
      [](const Key* key) { return hashed.at(*key); });
}

template <const auto& Table, const auto& Rows>
void compare_equal_range(const std::string& table) {
  using Key = decltype(Rows[0].first);
  compare<Key>(
      "`equal_range` in " + table + "|`find`", Rows, its_key,
      [](Key key) {
        const auto [first, last] = Table.equal_range(key);
        return first != last ? first->second : -1;
      },
      [](Key key) {
        const auto row =
            Table.find(key); // NOLINT(readability-qualified-auto): not always a pointer.
        return row != Table.end() ? row->second : -1;
      });
}

template <const auto& Rows, template <class> class Order>
void compare_typed_order(const std::string& work) {
  using Key = decltype(Rows[0].first);
  compare<Key>(
      work + "|The default order", Rows, its_key,
      [](Key key) { return foldsort::sorted_map_v<Rows, Order<Key>{}>.value_or(key, -1); },
      [](Key key) { return foldsort::sorted_map_v<Rows>.value_or(key, -1); });
}

// A third of the requests are a route, and the others go on after one.
void compare_routes() {
  static constexpr auto set = foldsort::sorted_set_v<routes::keys>;
  compare<string_view>(
      "`longest_prefix` among 60 routes|`std::upper_bound`, and stepping back", routes::keys,
      [](string_view route, std::size_t i) -> string_view {
        static std::deque<std::string> requests;
        const std::string rests[]{"", "/" + std::to_string(i), "?page=2"};
        return requests.emplace_back(std::string(route) + rests[random_bits(i, 2) % 3]);
      },
      [](string_view request) {
        return static_cast<int>(set.longest_prefix(request) - set.begin());
      },
      [](string_view request) {
        for (const auto* row = std::upper_bound(set.begin(), set.end(), request);
             row != set.begin();)
          if (request.starts_with(*--row)) return static_cast<int>(row - set.begin());
        return static_cast<int>(set.size());
      });
}

constexpr auto index_of_words =
    foldsort::index_v<words400::rows, foldsort::less, &word_and_number::first>;

} // namespace

int main(int argc, char** argv) {
  compare_two_members();
  compare_with_hash_map<uuids>("250 UUIDs");
  compare_with_hash_map<macs>("250 MAC addresses");
  compare_with_hash_map<fields>("400 pairs of a word and a number");
  compare_equal_range<foldsort::sorted_map_v<ints1000::rows>, ints1000::rows>(
      "a map of 1,000 `int`s");
  compare_equal_range<index_of_words, words400::rows>("an index of 400 words");
  compare_typed_order<ints1000::rows, std::less>("1,000 `int`s under `std::less<int>`");
  compare_typed_order<words400::rows, std::greater>(
      "400 words under `std::greater<std::string_view>`");
  compare_routes();
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
