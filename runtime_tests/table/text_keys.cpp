// Lookups by text, against std::map and std::multimap, on keys of every length from 0 to 40. Each
// probe is an allocation of its own, so AddressSanitizer sees any read past its end.
#include "static_tests/support/patterns.hpp"

#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <array>
#include <cstdint>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using namespace foldsort;
using std::string_view;
using row = std::pair<string_view, int>;

constexpr char letters[] =
    "aA\0\xff@`[{aZzba\xc1\xe1-aAbB\0\0zZ@@``aaaaAAAA\xff\x80[[{{abababab_0123456789";

// Views of every length, from the starts given.
template <std::size_t... Start>
constexpr auto rows_from = [] {
  std::array<row, 41 * sizeof...(Start)> rows{};
  int i = 0;
  for (const std::size_t start : {Start...})
    for (std::size_t length = 41; length-- != 0; ++i)
      rows[static_cast<std::size_t>(i)] = {{letters + start, length}, i};
  return rows;
}();
constexpr auto repeating = rows_from<0, 1, 8, 0>;
constexpr auto distinct = sorted_unique_v<repeating, case_insensitive_less, &row::first>;

// Each key; and each with any one of its bytes changed, in its case bit or at random.
template <class Test>
void for_each_probe(Test test) {
  for (std::uint64_t seed = 0; const auto& [key, value] : repeating) {
    for (std::size_t place = 0; place <= key.size(); ++place) {
      std::vector<char> probe(key.begin(), key.end());
      const std::uint64_t bits = support::random_bits(++seed);
      if (place != key.size())
        probe[place] = static_cast<char>(static_cast<unsigned char>(probe[place]) ^
                                         (bits % 2 == 0 ? 0x20 : bits >> 8U));
      test(string_view(probe.data(), probe.size()));
    }
  }
}

template <class Table, class Reference>
bool agree(const Table& table, const Reference& reference, string_view probe) {
  const auto place = [&](auto it) { return it == table.end() ? -1 : it->second; };
  const auto expected = [&](auto it) { return it == reference.end() ? -1 : it->second; };
  const bool is_there = reference.contains(probe);
  return table.contains(probe) == is_there && table.count(probe) == reference.count(probe) &&
         place(table.find(probe)) == (is_there ? expected(reference.lower_bound(probe)) : -1) &&
         place(table.lower_bound(probe)) == expected(reference.lower_bound(probe)) &&
         place(table.upper_bound(probe)) == expected(reference.upper_bound(probe));
}

template <auto Comp>
void check_every_kind() {
  using order = std::remove_const_t<decltype(Comp)>;
  const std::map<string_view, int, order> map(distinct.begin(), distinct.end());
  const std::multimap<string_view, int, order> multimap(repeating.begin(), repeating.end());
  static constexpr auto constant = make_map(distinct, Comp);
  auto rows = distinct;
  const auto built_at_run_time = make_map(rows, Comp);
  for_each_probe([&](string_view probe) {
    CHECK(agree(constant, map, probe));
    CHECK(agree(built_at_run_time, map, probe));
    CHECK(agree(packed_map_v<distinct, Comp>, map, probe));
    CHECK(agree(index_v<repeating, Comp, &row::first>, multimap, probe));
  });
}

template <bool Folded>
constexpr auto hashes() {
  std::array<std::uint64_t, sizeof letters> all{};
  for (std::size_t length = 0; length != all.size(); ++length)
    all[length] = detail::hash_text<Folded, char>({letters, length});
  return all;
}

} // namespace

TEST_CASE("text keys under less") { check_every_kind<less>(); }
TEST_CASE("text keys under greater") { check_every_kind<greater>(); }
TEST_CASE("text keys under case_insensitive_less") { check_every_kind<case_insensitive_less>(); }

TEST_CASE("the hash is the same at compile time and at run time") {
  constexpr auto exact = hashes<false>(), folded = hashes<true>();
  const auto at_run_time = [](auto function) {
    const volatile auto hidden = function;
    return hidden();
  };
  CHECK(at_run_time(hashes<false>) == exact);
  CHECK(at_run_time(hashes<true>) == folded);
}

namespace {

// Texts that differ only in two bytes, which the hash looks at or does not.
using long_text = std::array<char, 100>;
template <std::size_t Place>
constexpr auto differing_at = [] {
  std::array<long_text, 256> texts{};
  for (std::size_t i = 0; i != texts.size(); ++i)
    texts[i][Place] = static_cast<char>(i % 16), texts[i][Place + 1] = static_cast<char>(i / 16);
  return texts;
}();

int keys_read = 0;
constexpr auto counted_key = [](const long_text& text) {
  if (!std::is_constant_evaluated()) ++keys_read;
  return string_view(text.data(), text.size());
};

template <const auto& Texts>
int keys_read_to_find_all() {
  keys_read = 0;
  for (const long_text& text : Texts)
    CHECK(index_v<Texts, {}, counted_key>.get_if(string_view(text.data(), text.size())) == &text);
  return keys_read;
}

} // namespace

TEST_CASE("a lookup reads one key; or O(log n) of them, if all have the same hash") {
  CHECK(keys_read_to_find_all<differing_at<10>>() == 256);
  const int colliding = keys_read_to_find_all<differing_at<81>>();
  CHECK(colliding > 256 * 8);
  CHECK(colliding <= 256 * 11);
}
