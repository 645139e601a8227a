// Calls that Clang's new constant interpreter takes only as the library now spells them.
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/derive/merge_sort.hpp>
#include <foldsort/sort/sorted_unique.hpp>

using foldsort::fixed_list;

struct row {
  int key, tag;
};

static_assert([] {
  fixed_list<int, 4> list{1, 2};
  list.insert(list.begin(), 5);
  return list == fixed_list<int, 4>{5, 1, 2};
}());
static_assert(foldsort::derive::merge_sort::deforested(fixed_list{3, 1, 2}) == fixed_list{1, 2, 3});
static_assert(foldsort::sorted_unique({row{2, 0}, row{1, 1}}, {}, &row::key)[0].tag == 1);
