// What is drawn, to the character.
#include <foldsort/draw.hpp>

#include <cstdint>
#include <string_view>

namespace {

using foldsort::draw::dot, foldsort::draw::text;
using foldsort::schemes::leaf_tree, foldsort::schemes::node_tree;

constexpr bool draws(std::string_view expected, auto draw, const auto& tree, auto... label) {
  char page[300]{};
  return std::string_view(page, draw(tree, +page, label...)) == expected;
}

static_assert(draws(".\n", text, node_tree<int, 0>{}) && draws(".\n", text, leaf_tree<int, 0>{}));

static_assert(draws("3\n"
                    "|-- -10\n"
                    "|   |-- .\n"
                    "|   `-- 0\n"
                    "`-- 5\n"
                    "    |-- 4\n"
                    "    `-- .\n",
                    text, node_tree<int, 5>{3, {-10, {}, {0}}, {5, {4}, {}}}));

static_assert(draws("*\n"
                    "|-- a\n"
                    "`-- *\n"
                    "    |-- .\n"
                    "    `-- b\n",
                    text, leaf_tree<char, 3>{{'a'}, {{}, {'b'}}}));

static_assert(draws(R"(digraph {
  ordering=out;
  n0 [shape=point, width=0.1];
  n1 [label="7"];
  n0 -> n1;
  n2 [shape=square, label="", width=0.1, height=0.1];
  n0 -> n2;
}
)",
                    dot, leaf_tree<int, 2>{{7}, {}}));

template <class T>
constexpr node_tree<T, 1> alone(T label) {
  return {label};
}

static_assert(draws("-9223372036854775808\n", text, alone(INT64_MIN)));
static_assert(draws("18446744073709551615\n", text, alone(UINT64_MAX)));
static_assert(draws("\n", text, alone<const char*>(nullptr)));

struct row {
  std::string_view name;
};
static_assert(draws("pear\n", text, alone(row{"pear"}), &row::name));

// A user's text stays text.
static_assert(draws("a\\x0ab\\x1b\"\\é\n", text, alone("a\nb\x1b\"\\é")));
static_assert(draws(R"(digraph {
  ordering=out;
  n0 [label="\"]; \\N &amp;lt; \\x0a\\"];
}
)",
                    dot, alone("\"]; \\N &lt; \n\\")));

} // namespace
