// Trees and outputs from an independent Haskell model of the repaired paper, in vectors.tsv.
//
// `keys` is the input. The other columns show each element as its position in the input, so they
// fix the order of ties. `-` is the empty list. In a leaf tree, `B(l,r)` is a branch, `L3` a leaf
// and `L_` an empty one. In a node tree, `N3(l,r)` is a node and `_` is empty. `qsort` is section
// 2's, and `qsort7` section 7's.
#include <foldsort/derive.hpp>
#include <foldsort/laws/tagged.hpp>

#include <doctest/doctest.h>

#include <cstddef>
#include <fstream>
#include <map>
#include <sstream>
#include <string>
#include <vector>

namespace {

using namespace foldsort::derive;
using foldsort::laws::tagged;
using std::string;

constexpr std::size_t capacity = 64;
using list = foldsort::fixed_list<tagged, capacity>;

std::vector<string> split(const string& text, char separator) {
  std::vector<string> fields;
  std::istringstream in(text);
  for (string field; std::getline(in, field, separator);) fields.push_back(field);
  return fields;
}

list read_keys(const string& text) {
  list xs;
  if (text == "-") return xs;
  for (const string& key : split(text, ','))
    xs.push_back({std::stoi(key), static_cast<int>(xs.size())});
  return xs;
}

string show(const list& xs) {
  string text;
  for (const tagged& x : xs) text += "," + std::to_string(x.tag);
  return xs.empty() ? "-" : text.substr(1);
}

string show(const foldsort::schemes::node_tree<tagged, capacity>& tree) {
  const auto node = [](tagged x, const string& l, const string& r) {
    return "N" + std::to_string(x.tag) + "(" + l + "," + r + ")";
  };
  return foldsort::schemes::fold(node, string("_"), tree);
}

string show(const foldsort::schemes::leaf_tree<tagged, capacity>& tree) {
  const auto branch = [](const string& l, const string& r) { return "B(" + l + "," + r + ")"; };
  const auto leaf = [](tagged x) { return "L" + std::to_string(x.tag); };
  return foldsort::schemes::fold(branch, leaf, string("L_"), tree);
}

// What each of our forms gives, under the column that it must match.
std::map<string, std::vector<string>> answers(const list& xs) {
  const auto of = [&](const auto&... forms) {
    return std::vector<string>{show(forms(xs, foldsort::laws::by_key))...};
  };
  return {
      {"buildLT", of(merge_sort::build, merge_sort::unfold)},
      {"buildH", of(heap_sort::build, heap_sort::unfold)},
      {"buildBST", of(quick_sort::build, quick_sort::unfold)},
      {"isort", of(insertion_sort, stable_merge_sort::by_insertion, stable_merge_sort::by_hylo,
                   stable_merge_sort::deforested)},
      {"msort", of(merge_sort::deforested, merge_sort::by_hylo)},
      {"hsort", of(heap_sort::deforested, heap_sort::by_hylo)},
      {"qsort", of(anti_stable_quick_sort)},
      {"qsort7", of(quick_sort::deforested, quick_sort::by_hylo)},
      {"isortLT", of(merge_sort::by_insertion)},
      {"isortH", of(heap_sort::by_insertion)},
      {"isortBST", of(quick_sort::by_insertion)},
      {"isortH'", of(order_blind<heap_sort>::by_insertion)},
      {"isortBST'", of(order_blind<quick_sort>::by_insertion)},
  };
}

} // namespace

TEST_CASE("every row and column of vectors.tsv") {
  const string source = __FILE__;
  std::ifstream file(source.substr(0, source.rfind('.')) + ".tsv");
  string line;
  REQUIRE_MESSAGE(std::getline(file, line).good(), "cannot read vectors.tsv beside ", source);
  const std::vector<string> columns = split(line, '\t');

  int rows = 0;
  for (; std::getline(file, line); ++rows) {
    const std::vector<string> fields = split(line, '\t');
    const auto ours = answers(read_keys(fields.at(0)));
    for (std::size_t i = 1; i != columns.size(); ++i)
      for (const string& answer : ours.at(columns[i]))
        CHECK_MESSAGE(answer == fields.at(i), columns[i], " of ", fields[0]);
  }
  CHECK(rows == 300);
  CHECK(columns.size() == 14);
}
