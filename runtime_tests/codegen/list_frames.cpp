// No member of fixed_list may put a second list on the stack. The test compiles this with a limit
// on the size of a frame that is far below the size of a list.
#include <foldsort/core/fixed_list.hpp>

#include <string_view>
#include <type_traits>
#include <utility>

struct no_default {
  constexpr explicit no_default(int given) : value(given) {}
  friend constexpr bool operator==(no_default, no_default) = default;
  int value;
};

struct no_assignment {
  const int value = 0;
};

template <class T>
using list = foldsort::fixed_list<T, 1024>;

template <class T>
void change(list<T>& a, list<T>& b, const T& value) {
  a.assign(3, value);
  a.assign({value, value});
  a.assign(b.begin(), b.end());
  a.assign(b.rbegin(), b.rend());
  a = {value, value};
  a = {};
  a = b;
  a.swap(b);
  swap(a, b);
  a.resize(9, value);
  if constexpr (std::is_move_assignable_v<T>) {
    a.insert(a.begin(), value);
    a.insert(a.begin(), 3, value);
    a.insert(a.begin(), b.begin(), b.end());
    a.erase(a.begin());
    erase(a, value);
  }
  a = std::move(b);
}

template void change(list<int>&, list<int>&, const int&);
template void change(list<std::string_view>&, list<std::string_view>&, const std::string_view&);
template void change(list<no_default>&, list<no_default>&, const no_default&);
template void change(list<no_assignment>&, list<no_assignment>&, const no_assignment&);
