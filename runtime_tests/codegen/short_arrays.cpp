// Part of a short array, whose length is known only at run time. An optimiser that sees the array
// must not warn of the steps that the kernels take only in a long range.
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <iterator>
#include <span>

void use(void* samples);

namespace {

// Each call below has a type of element to itself, since a kernel with one caller is inlined.
template <int Bytes, int Call = 0>
struct row {
  int key;
  char payload[unsigned{Bytes} - sizeof(int)];
  bool operator<(const row& other) const { return key < other.key; }
};

template <class T>
void on_five(auto call) {
  T samples[5];
  use(samples);
  call(samples + 0);
  use(samples);
}

template <int Call>
row<8, Call> global[3];

} // namespace

// NOLINTBEGIN(misc-use-internal-linkage): unused functions with internal linkage are not emitted.
void median(int n) {
  on_five<int>([n](auto* s) { foldsort::nth_element(s, s + n / 2, s + n); });
}
void least_two(int n) {
  on_five<short>([n](auto* s) { foldsort::partial_sort(s, s + 2, s + n); });
}
void floats(int n) {
  on_five<float>([n](auto* s) { foldsort::sort(s, s + n); });
}
void bulky_rows(int n) {
  on_five<row<100>>([n](auto* s) { foldsort::sort(s, s + n); });
}
void stable_rows(int n) {
  on_five<row<8>>([n](auto* s) { foldsort::stable_sort(s, s + n); });
}
void backwards(int n) {
  on_five<long long>([n](auto* s) {
    const std::reverse_iterator first(s + 5);
    foldsort::nth_element(first, first + n / 2, first + n);
  });
}
void short_scratch(std::span<double> all) {
  on_five<double>([all](auto* s) { foldsort::stable_sort_with(all, std::span(s, 5)); });
}
void global_rows(int n) {
  use(global<1>), use(global<2>), use(global<3>);
  foldsort::nth_element(global<1>, global<1> + n / 2, global<1> + n);
  foldsort::sort(global<2>, global<2> + n);
  foldsort::stable_sort(global<3>, global<3> + n);
}
void list() {
  foldsort::fixed_list<char, 17> letters;
  use(&letters);
  foldsort::sort(letters);
  use(&letters);
}
// NOLINTEND(misc-use-internal-linkage)
