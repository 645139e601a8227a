#include <foldsort/core/fixed_list.hpp>

using foldsort::fixed_list;

constexpr auto pushed(int count) {
  fixed_list<int, 2> list;
  for (int i = 0; i != count; ++i) list.push_back(i);
  return list;
}

static_assert(pushed(2)[1] == 1 && pushed(1).back() == 0);

#ifdef PUSH_PAST_CAPACITY
// expect: fixed_list_capacity_exceeded
constexpr auto list = pushed(3);
#endif

#ifdef TOO_MANY_INITIALISERS
// expect: fixed_list_capacity_exceeded
constexpr fixed_list<int, 2> list{1, 2, 3};
#endif

#ifdef INDEX_PAST_SIZE
// expect: fixed_list_index_out_of_range
constexpr int element = pushed(1)[1];
#endif

#ifdef BACK_OF_EMPTY
// expect: fixed_list_is_empty
constexpr int element = pushed(0).back();
#endif
