// How a row holds its key, and which keys the rows of a table have.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/combinations/samples.hpp"
#include "runtime_tests/combinations/values.hpp"

#include <array>
#include <cstddef>
#include <functional>
#include <string_view>
#include <type_traits>
#include <utility>

namespace combinations {

// A kind of row is made from a key's record, and has a projection, a key and a tag. A map is made
// of pairs, and a set of bare keys.

struct bare_row {
  static constexpr level about{"bare keys", map_rows | takes_proxies, storable_key};
  template <class Key>
  static constexpr std::identity projection{};
  static constexpr auto make(const auto& record) { return record.a; }
  static constexpr int tag_of(const auto& /*row*/) { return oracle::no_tag; }
  static constexpr const auto& key_of(const auto& row) { return row; }
};

struct record_row {
  static constexpr level about{"records", tagged_rows};
  template <class Key>
  static constexpr auto projection = Key::projection;
  static constexpr auto make(const auto& record) { return record; }
  static constexpr int tag_of(const auto& row) { return row.tag; }
  static constexpr const auto& key_of(const auto& row) { return row; }
};

struct opaque_record_row : record_row {
  static constexpr level about{"records behind an opaque projection", tagged_rows | takes_proxies};
  template <class Key>
  struct reader {
    constexpr decltype(auto) operator()(const typename Key::row& row) const {
      return std::invoke(Key::projection, row);
    }
  };
  template <class Key>
  static constexpr reader<Key> projection{};
};

// It cannot be assigned.
struct const_pair_row {
  static constexpr level about{"pair<const Key, int>", map_rows | tagged_rows | int_values,
                               storable_key};
  static constexpr int fallback = 99;
  template <class Key>
  static constexpr auto projection = &std::pair<const typename Key::type, int>::first;
  static constexpr auto make(const auto& record) {
    return std::pair<const decltype(record.a), int>(record.a, record.tag);
  }
  static constexpr int tag_of(const auto& row) { return row.second; }
  static constexpr const auto& key_of(const auto& row) { return row.first; }
};

// A tag is read up to its terminator, even from the view that a packed table hands out.
constexpr int tag_in(const char* digits) {
  int tag = 0;
  for (; *digits != 0; ++digits) tag = tag % 1000 * 10 + (*digits - '0');
  return tag;
}
constexpr int tag_in(std::string_view digits) {
  return tag_in(digits.data()); // NOLINT(bugprone-suspicious-stringview-data-usage)
}
constexpr int tag_in(int tag) { return tag; }

inline constexpr const char* numerals[]{"0",  "1",  "2",  "3",  "4",  "5",  "6",  "7",  "8",
                                        "9",  "10", "11", "12", "13", "14", "15", "16", "17",
                                        "18", "19", "20", "21", "22", "23", "24"};

struct text_pair_row : const_pair_row {
  static constexpr level about{"pair<Key, const char*>", map_rows | tagged_rows, storable_key};
  static constexpr const char* fallback = "99";
  template <class Key>
  static constexpr auto projection = &std::pair<typename Key::type, const char*>::first;
  static constexpr auto make(const auto& record) {
    return std::pair(record.a, numerals[record.tag]);
  }
  static constexpr int tag_of(const auto& row) { return tag_in(row.second); }
};

template <class Kind>
oracle::row read_row(const auto& row) {
  oracle::row read{{}, Kind::tag_of(row)};
  append(read.key, Kind::key_of(row));
  return read;
}

template <class Kind>
oracle::rows read_rows(const auto& table) {
  oracle::rows all;
  for (const auto& row : table) all.push_back(read_row<Kind>(row));
  return all;
}

// A record of each rank, and then each again with its text in capitals.
template <class Key>
inline constexpr auto samples_of = tabulate<typename Key::row, Key::has_text ? 2 * ranks : ranks>(
    [](std::size_t i) { return Key::make(i % ranks, i >= ranks); });

inline constexpr list<bare_row, record_row, opaque_record_row, const_pair_row, text_pair_row>
    row_kinds;

// Both sides of each threshold. A piece ends after 4 rows, and a counting pass after 8. A directory
// has buckets after 6, and hashes the whole of a text after 10. It is built in one evaluation for
// up to 20 keys of text or 22 numbers, and not at all after 24.
struct size {
  level about;
  std::size_t rows;
};
inline constexpr size sizes[]{{{"0 rows", 0, own_probes}, 0}, {{"1 row", some_rows, own_probes}, 1},
                              {{"4 rows", some_rows}, 4},     {{"5 rows", some_rows}, 5},
                              {{"6 rows", some_rows}, 6},     {{"7 rows", some_rows}, 7},
                              {{"8 rows", some_rows}, 8},     {{"9 rows", some_rows}, 9},
                              {{"10 rows", some_rows}, 10},   {{"11 rows", some_rows}, 11},
                              {{"20 rows", some_rows}, 20},   {{"21 rows", some_rows}, 21},
                              {{"22 rows", some_rows}, 22},   {{"23 rows", some_rows}, 23},
                              {{"24 rows", some_rows}, 24},   {{"25 rows", some_rows}, 25}};

// The place in order of row i of n. Rows with one place tie.
struct arrangement {
  level about;
  std::size_t (*place)(std::size_t i, std::size_t n);
};

constexpr std::size_t scattered(std::size_t i, std::size_t n) {
  std::size_t place = 0;
  for (std::size_t j = 0; j != n; ++j) place += (j * 11 + 20) % 29 < (i * 11 + 20) % 29 ? 1 : 0;
  return place;
}

// With 5, 9, 21 or 25 rows, the last is alone in its piece.
inline constexpr arrangement arrangements[]{
    {{"rising", rising_keys | distinct_keys | passes_a_check},
     [](std::size_t i, std::size_t) { return i; }},
    {{"falling", distinct_keys | passes_a_check},
     [](std::size_t i, std::size_t n) { return n - 1 - i; }},
    {{"scattered", distinct_keys | passes_a_check}, scattered},
    {{"rising, but the last two swapped", distinct_keys | passes_a_check},
     [](std::size_t i, std::size_t n) { return n < 2 || i + 2 < n ? i : 2 * n - 3 - i; }},
    {{"rising, but swapped across the first boundary", distinct_keys | passes_a_check},
     [](std::size_t i, std::size_t n) { return n > 4 && (i == 3 || i == 4) ? 7 - i : i; }},
    {{"rising, but the last two tie", rising_keys | passes_a_check},
     [](std::size_t i, std::size_t n) { return i != 0 && i + 1 == n ? i - 1 : i; }},
    {{"falling, with a tie across each boundary"},
     [](std::size_t i, std::size_t n) { return n - 1 - i + (i != 0 && i % 4 == 0 ? 1 : 0); }},
    {{"scattered, with a tie that sorts to the first boundary"},
     [](std::size_t i, std::size_t n) { return scattered(i, n) == 4 ? 3 : scattered(i, n); }},
    {{"scattered in threes"},
     [](std::size_t i, std::size_t n) { return scattered(i, n) / 3 * 3; }}};

// The rank of the sample at a place of n.
struct selection {
  level about;
  std::size_t (*rank)(std::size_t place, std::size_t n);
};
inline constexpr selection selections[]{
    {{"the least samples"}, [](std::size_t place, std::size_t) { return place; }},
    {{"the greatest samples"}, [](std::size_t place, std::size_t n) { return ranks - n + place; }},
    {{"samples from end to end"}, [](std::size_t place, std::size_t n) {
       return n < 2 ? ranks / 2 : place * (ranks - 1) / (n - 1);
     }}};

} // namespace combinations
