// The test of combinations holds every entry point against a naive oracle. Each level of a factor
// below meets each level of every other that it can go with, at least once.
//
// To add a level, add it to its list in keys.hpp, probes.hpp, shapes.hpp, entries.hpp, orders.hpp
// or rows.hpp, and say what it provides and what it needs (level.hpp). The plan (plan.hpp) then
// grows by itself. A failure names its levels; a compile error gives its place in the plan, as
// `combination<N>`, and `runtime_combinations --no-skip -tc="list the plan"` prints them all.
//
// awkward.cpp has a factor of its own, of types with operators, which this oracle cannot model.
#pragma once

#include "runtime_tests/combinations/level.hpp"

#include "runtime_tests/combinations/entries.hpp"
#include "runtime_tests/combinations/keys.hpp"
#include "runtime_tests/combinations/orders.hpp"
#include "runtime_tests/combinations/probes.hpp"
#include "runtime_tests/combinations/rows.hpp"
#include "runtime_tests/combinations/shapes.hpp"

#include <cstddef>

namespace combinations {

// Those with the most levels come first, which keeps the plan short.
enum factor_name : std::size_t {
  the_key,
  the_probe,
  the_shape,
  the_entry,
  the_order,
  the_size,
  the_arrangement,
  the_row_kind,
  the_form,
  the_selection
};
inline constexpr factor factors[]{keys,  probes,       shapes,    entries, orders,
                                  sizes, arrangements, row_kinds, forms,   selections};

// Some paths open only when more than two levels meet. The plan has each of these meetings, and for
// one with `with_each`, has it with each level of that factor that can join.
struct meeting {
  const char* levels[6];
  factor_name with_each = the_key;
};
inline constexpr meeting meetings[]{
    // Bare integers are sorted by counting, straight from the table's storage.
    {{"staged copies", "sparse int", "bare keys", "less", "9 rows", "scattered"}, the_shape},
    {{"indexes", "sparse int", "bare keys", "21 rows", "scattered",
      "class that iterates backwards"}},
    {{"staged copies", "uint64_t", "bare keys", "greater", "21 rows"}, the_arrangement},
    // A table is tried piece by piece for being in order already, and for repeats.
    {{"staged copies", "consecutive scoped enum", "less in a lambda", "9 rows"}, the_arrangement},
    // The directory, by each method and on both sides of each limit.
    {{"constant maps", "string_view", "less", "view probes"}, the_size},
    {{"staged maps", "consecutive int", "greater", "int64_t probes"}, the_size},
    {{"indexes", "C string or null", "case_insensitive_less", "9 rows", "the least samples"},
     the_probe},
    // A first part that is null, in the other case, or a byte above 127.
    {{"by(C string or null, unsigned)", "first part alone", "view probes", "21 rows",
      "the least samples"},
     the_order},
    {{"by(unsigned char, descending(int))", "first part alone", "char probes", "21 rows",
      "the greatest samples"}},
    // A probe of the other sign, or one that a conversion would change, alone and as a part.
    {{"constant maps", "consecutive int", "less", "5 rows", "the least samples"}, the_probe},
    {{"sparse int", "enum : uint32_t probes", "std::less<>", "25 rows", "the least samples"}},
    {{"sparse unscoped enum", "uint64_t probes", "less", "25 rows", "the least samples"}},
    {{"sparse int", "float probes", "less", "25 rows"}},
    {{"pair<unsigned char, int>", "int probes", "whole", "less", "9 rows"}, the_entry},
    {{"tuple<int, float, u8string_view>", "uint64_t probes", "whole", "constant maps", "less",
      "25 rows"}},
    // Searches by prefix, in every kind of table and under every order.
    {{"C string or null", "greater", "view probes", "24 rows", "the least samples"}, the_entry},
    {{"indexes", "string_view", "C string probes", "24 rows", "scattered in threes"}, the_order},
    // Text that is null or fills its array.
    {{"by(C string or null, unsigned)", "character array probes", "in braces", "less", "25 rows",
      "the greatest samples"}},
    {{"wide C string or null", "view probes", "indexes", "less", "9 rows", "the least samples"}},
    {{"wchar_t[40]", "view probes", "indexes", "less", "25 rows", "the least samples"}},
    // An index takes the key that its own projection makes.
    {{"descending(by(string_view, int64_t))", "its own keys", "indexes", "less", "9 rows"}},
    // Keys that are converted as they go in, and text that is packed.
    {{"maps of std::string", "less", "21 rows", "the least samples"}, the_probe},
    {{"packed tables", "C string", "pair<Key, const char*>", "9 rows"}},
};

} // namespace combinations
