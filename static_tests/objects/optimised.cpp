// Uses that draw a warning or an error once a compiler optimises, sanitizes or is made strict,
// unless the library takes care.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <span>

template <std::size_t Capacity>
std::size_t use_a_list_that_may_be_empty(int size) {
  foldsort::fixed_list<int, Capacity> list;
  for (int i = 1; i < size; ++i) list.push_back(i);
  return foldsort::sorted(list).size() + foldsort::argsort(list)[0] +
         foldsort::sorted_unique(list).size() + foldsort::diagnose_unique(list).row +
         std::size_t{foldsort::check_unique(list)};
}
template std::size_t use_a_list_that_may_be_empty<1>(int);
template std::size_t use_a_list_that_may_be_empty<8>(int);

inline constexpr char get[] = "get";
inline constexpr char put[] = "put";
static_assert(foldsort::make_set<const char*>({put, get}).contains(put));

bool sort_floats(std::span<double> values) {
  foldsort::sort(values);
  foldsort::stable_sort(values, foldsort::greater);
  return foldsort::check_unique(values);
}
static_assert(foldsort::check_sorted(foldsort::sorted({2.0F, 1.0F})));
