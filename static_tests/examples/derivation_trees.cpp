// Prints the tree that each derivation builds for your numbers, or one of them as Graphviz DOT.
// try: 3 1 4 1.5 -9
// prints: heap_sort.-9.+quick_sort.3.+sorted: -9 1 1.5 3 4
#include <foldsort/derive.hpp>
#include <foldsort/draw.hpp>

#include <cstdio>
#include <cstdlib>
#include <iterator>
#include <string>
#include <string_view>

namespace derive = foldsort::derive;
namespace draw = foldsort::draw;

namespace {

// The text is kept, so that 1 and 1.0 can be told apart in a tree.
struct number {
  double value;
  const char* text;

  bool operator<(const number& other) const { return foldsort::less(value, other.value); }
};

void for_each_tree(const auto& numbers, auto visit) {
  visit("merge_sort", derive::merge_sort::build(numbers));
  visit("stable_merge_sort", derive::stable_merge_sort::build(numbers));
  visit("heap_sort", derive::heap_sort::build(numbers));
  visit("quick_sort", derive::quick_sort::build(numbers));
}

int refuse(const std::string& cause) {
  std::fprintf(stderr,
               "%s\nusage: derivation_trees [--dot SORT] NUMBER...\n"
               "SORT is merge_sort, stable_merge_sort, heap_sort or quick_sort\n",
               cause.c_str());
  return 2;
}

} // namespace

int main(int argc, char** argv) {
  const bool as_dot = argc > 1 && std::string_view(argv[1]) == "--dot";

  foldsort::fixed_list<number, 1000> numbers;
  for (int i = as_dot ? 3 : 1; i < argc; ++i) {
    char* end = nullptr;
    const number x{std::strtod(argv[i], &end), argv[i]};
    if (end == x.text || *end != '\0') return refuse(std::string("not a number: ") + x.text);
    if (numbers.try_push_back(x) == nullptr) return refuse("more than 1,000 numbers");
  }
  if (numbers.empty()) return refuse("no numbers");

  std::string page;
  if (as_dot) {
    for_each_tree(numbers, [&](std::string_view name, const auto& tree) {
      if (name == argv[2]) draw::dot(tree, std::back_inserter(page), &number::text);
    });
    if (page.empty()) return refuse(std::string("no such sort: ") + argv[2]);
  } else {
    for_each_tree(numbers, [&](std::string_view name, const auto& tree) {
      draw::text(tree, std::back_inserter(page.append(name).append("\n")), &number::text);
      page += '\n';
    });
    page += "sorted:";
    for (const number& x : derive::insertion_sort(numbers)) page.append(" ").append(x.text);
    page += '\n';
  }
  return std::fputs(page.c_str(), stdout) < 0 || std::fflush(stdout) != 0 ? 1 : 0;
}
