// What every call should give, worked out at run time by the plainest means. It knows no C++ type
// of a key, and none of the library's code.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace oracle {

// A number is one unit; text and arrays have any number of them.
struct part {
  std::vector<long double> units;
  bool is_null = false;
};
using key = std::vector<part>;

inline constexpr int no_tag = -1;

// The tag is the row's place in the input, if the row has room for one.
struct row {
  oracle::key key;
  int tag = no_tag;
};
using rows = std::vector<row>;

// The type of one part of a key or of a probe.
struct column {
  enum { integer, real, text, array } kind;
  std::size_t bytes = 0; // Of a unit.
  bool is_signed = false;
  bool is_plain_char = false;
  bool may_be_null = false;
  bool is_always_null = false;
  std::size_t most_units = ~std::size_t{0};
  bool descends = false;
};
using columns = std::vector<column>;

// One combination.
struct trial {
  std::string name;
  oracle::columns columns;
  bool falls;
  bool folds_case;
  oracle::rows input;
  oracle::rows samples; // All that its keys were drawn from.
};

// What a check found.
struct verdict {
  enum { passed, out_of_order, repeated_key, only_in_first, only_in_second, other } kind;
  std::size_t row;
  std::size_t other_row;
  bool check_passed;
};

// What the members of a table say of one probe. An iterator is given as its place.
struct answer {
  std::ptrdiff_t find, lower_bound, upper_bound, range_begin, range_end;
  std::size_t count;
  bool contains;
  std::vector<int> tags; // From `at`, `get_if` and `value_or`, where there are such.
  // `longest_prefix`, and the two ends of `equal_prefix_range`, where there are such.
  std::vector<std::ptrdiff_t>
      by_prefix{}; // NOLINT(readability-redundant-member-init): it may be omitted.
};

// A table, and how to put a probe to it.
struct searcher {
  const void* table;
  answer (*by_value)(const void* table, const key& probe);
  answer (*by_sample)(const void* table, std::size_t sample);
};

void expect_sorted(const trial& given, const char* call, const rows& result);
void expect_sorted_unique(const trial& given, const char* call, const rows& result);
void expect_ends(const trial& given, const row& front, const row& back);
void expect_row_numbers(const trial& given, const char* call,
                        const std::vector<std::size_t>& result);

void expect_descent(const trial& given, const char* call, bool is_strict, verdict found);
void expect_repeat(const trial& given, const char* call, verdict found);
void expect_permutation(const trial& given, const char* call, const rows& second, verdict found);
void expect_superset(const trial& given, const char* call, const rows& subset, verdict found);
void expect_true(const trial& given, const char* claim, bool holds);

// `build` must reach the failure handler exactly if a key repeats.
void expect_built_unless_repeated(const trial& given, void (*build)(const trial&));

void expect_places_of_samples(const trial& given, const std::vector<std::ptrdiff_t>& places);
void expect_answers_to_samples(const trial& given, const searcher& table);
// Tries every value near a sample that a probe of these types can hold.
void expect_answers_to_probes(const trial& given, const columns& probe, const searcher& table);

} // namespace oracle
