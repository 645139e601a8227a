// One call with the same argument types, compiled in two units that choose different paths.
#pragma once

#include <foldsort/sort/sort.hpp>

#include <array>

struct counting_less {
  int* calls;
  bool operator()(int a, int b) const {
    ++*calls;
    return a < b;
  }
};

// Static, because an inline function would be one definition for both units.
static int comparisons_on_1000_equal_keys() {
  std::array<int, 1000> keys{};
  int calls = 0;
  foldsort::sort(keys, counting_less{&calls});
  return calls;
}

int comparisons_on_the_size_path();
