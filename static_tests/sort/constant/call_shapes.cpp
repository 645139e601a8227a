// Every kind of table, row, comparator and projection that the copying sorts take.
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/argsort.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_unique.hpp>
#include <foldsort/sort/sorted_v.hpp>

#include <array>
#include <functional>
#include <string_view>
#include <tuple>
#include <utility>

using namespace foldsort;
using std::array;
using support::int_row;

// Tables. `==` also pins the type of each result.
constexpr int c_array[]{3, 1, 2, 1};
constexpr array std_array{3, 1, 2, 1};
constexpr fixed_list<int, 6> list{3, 1, 2, 1};
static_assert(sorted(c_array) == array{1, 1, 2, 3} && sorted(std_array) == array{1, 1, 2, 3});
static_assert(sorted({3, 1, 2}) == array{1, 2, 3} && sorted({7}) == array{7});
static_assert(sorted(list) == fixed_list<int, 6>{1, 1, 2, 3});
static_assert(argsort(c_array) == array<std::size_t, 4>{1, 3, 2, 0});
static_assert(argsort(list) == fixed_list<std::size_t, 6>{1, 3, 2, 0});
static_assert(sorted_unique({3, 1, 2, 1}) == fixed_list<int, 4>{1, 2, 3});
static_assert(sorted_unique(list, greater) == fixed_list<int, 6>{3, 2, 1});
static_assert(sorted_v<c_array> == array{1, 1, 2, 3} &&
              sorted_v<list, greater> == array{3, 2, 1, 1});
static_assert(sorted_unique_v<std_array> == array{1, 2, 3} &&
              sorted_unique_v<list> == array{1, 2, 3});

constexpr array<int, 0> no_rows{};
constexpr fixed_list<std::string_view, 3> empty_list;
static_assert(sorted(no_rows).empty() && argsort(no_rows).empty() &&
              sorted_unique(no_rows).empty());
static_assert(sorted(empty_list).empty() && argsort(empty_list).empty() &&
              sorted_unique(empty_list).empty());
static_assert(sorted_v<no_rows>.empty() && sorted_unique_v<empty_list>.empty());

// Comparators and projections.
struct person {
  const int age;
  const char* name;
  constexpr person(int years, const char* called) : age(years), name(called) {}
  constexpr int decade() const { return age / 10; }
  constexpr bool younger_than(const person& other) const { return age < other.age; }
};
constexpr bool older(const person& a, const person& b) { return a.age > b.age; }

constexpr person people[]{{38, "c"}, {31, "d"}, {52, "a"}, {24, "b"}};

constexpr bool names_are(const auto& rows, std::string_view initials) {
  std::size_t i = 0;
  for (const person& row : rows)
    if (row.name[0] != initials[i++]) return false;
  return i == initials.size();
}

static_assert(names_are(sorted(people, {}, &person::age), "bdca"));
static_assert(names_are(sorted(people, {}, &person::name), "abcd"));
static_assert(names_are(sorted(people, std::greater<>{}, &person::decade), "acdb"));
static_assert(names_are(sorted(people, &person::younger_than), "bdca"));
static_assert(names_are(sorted(people, older), "acdb"));
static_assert(names_are(sorted(people, {}, [](const person& p) { return -p.age; }), "acdb"));
static_assert(names_are(
    sorted(
        people, [calls = 0](int a, int b) mutable { return ++calls != 0 && a < b; }, &person::age),
    "bdca"));
static_assert(names_are(sorted_unique(people, {}, &person::decade), "bca"));
static_assert(names_are(sorted(fixed_list<person, 5>(people, people + 4), older), "acdb"));
static_assert(names_are(sorted_v<people, {}, &person::name>, "abcd"));
static_assert(names_are(sorted_v<people, [](auto a, auto b) { return older(a, b); }>, "acdb"));
static_assert(names_are(sorted_v<people, [](int a, int b) { return b < a; }, &person::decade>,
                        "acdb"));
static_assert(names_are(sorted_unique_v<people, less, [](const person& p) { return p.decade(); }>,
                        "bca"));

// A member pointer applies through pointers and reference wrappers too.
static_assert(sorted({&people[0], &people[3]}, {}, &person::age)[0] == &people[3]);
static_assert(
    sorted({std::cref(people[0]), std::cref(people[3])}, {}, &person::decade)[0].get().age == 24);

// Rows and keys of other kinds.
using std::pair;
using std::tuple;
static_assert(sorted({pair{2, 'a'}, pair{1, 'b'}, pair{1, 'a'}}) ==
              array{pair{1, 'a'}, pair{1, 'b'}, pair{2, 'a'}});
static_assert(sorted({tuple{1, 2.0, 0}, tuple{1, 3.0, 0}}, greater)[0] == tuple{1, 3.0, 0});
static_assert(sorted({array{2, 1}, array{1, 2}})[0] == array{1, 2});
static_assert(std::string_view(sorted({"pear", "fig", "apple"})[1]) == "fig");

constexpr char fixed_width[][4]{"pea", "fig", "ab"};
static_assert(std::string_view(sorted(fixed_width)[1]) == "fig");
static_assert(std::string_view(sorted_v<fixed_width>[2]) == "pea");

struct version {
  int major_part, minor_part;
  friend constexpr bool operator<(version a, version b) { return a.major_part < b.major_part; }
};
static_assert(sorted({version{2, 0}, version{1, 5}, version{1, 4}})[1].minor_part == 4);

// A row needs a copy constructor, whatever else it has that a constant expression cannot use.
struct explicit_default {
  explicit explicit_default() = default;
  constexpr explicit_default(int given) : key(given) {}
  int key = 0;
};
struct run_time_default {
  run_time_default();
  constexpr run_time_default(int given) : key(given) {}
  int key;
};
struct run_time_assignment {
  constexpr run_time_assignment(int given = 0) : key(given) {}
  run_time_assignment(const run_time_assignment&) = default;
  run_time_assignment& operator=(const run_time_assignment&);
  int key;
};
struct explicit_copy {
  constexpr explicit_copy(int given) : key(given) {}
  explicit explicit_copy(const explicit_copy&) = default;
  int key;
};
template <class Row>
constexpr bool is_sortable = sorted({Row(2), Row(1)}, {}, &Row::key)[0].key == 1 &&
                             sorted_unique({Row(2), Row(2)}, {}, &Row::key).size() == 1;
static_assert(is_sortable<explicit_default> && is_sortable<run_time_default> &&
              is_sortable<run_time_assignment> && is_sortable<explicit_copy>);

// Ties keep their order in both directions, and the first of them is the one kept.
constexpr auto ties = support::with_tags(array{1, 0, 1, 0});
static_assert(sorted(ties, greater, &int_row::key) ==
              array<int_row, 4>{{{1, 0}, {1, 2}, {0, 1}, {0, 3}}});
static_assert(sorted_unique_v<ties, support::by_key> == array<int_row, 2>{{{0, 1}, {1, 0}}});
