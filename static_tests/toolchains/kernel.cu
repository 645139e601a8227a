// Calls in a kernel, which kernel.sh compiles one at a time.
#include <foldsort/check.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <span>
#include <string_view>

#ifdef VANISHES // The control: nvcc drops this call without a word.
void on_the_host(int* p);
constexpr void through_constexpr(int* p) { on_the_host(p); }
__global__ void kernel(int* p) { through_constexpr(p); }
#endif

// A kernel cannot refer to the library's objects, so it makes copies.
#ifdef SORT
__global__ void kernel(int* p, int n) {
  constexpr auto sort = foldsort::sort;
  sort(p, p + n);
}
#endif

#ifdef STABLE_SORT
__global__ void kernel(float* p, int n) {
  constexpr auto stable_sort = foldsort::stable_sort;
  stable_sort(p, p + n);
}
#endif

#ifdef SELECT
__global__ void kernel(int* p, int n) {
  constexpr auto nth_element = foldsort::nth_element;
  nth_element(p, p + n / 2, p + n);
}
#endif

// Bulky rows are sorted by position, and swapped by pieces.
#ifdef ROWS
struct row {
  int key;
  char payload[100];
};
__global__ void kernel(row* p, int n) {
  constexpr auto partial_sort = foldsort::partial_sort;
  constexpr auto stable_sort_with = foldsort::stable_sort_with;
  partial_sort(p, p + n / 2, p + n, {}, &row::key);
  stable_sort_with(p, p + n, std::span(p + n, 8), {}, &row::key);
}
#endif

#ifdef COPY
__global__ void kernel(int* p, int n) {
  constexpr auto sorted_unique = foldsort::sorted_unique;
  p[0] = sorted_unique(std::array{p[1], p[2], p[n]}).back();
}
#endif

#ifdef TEXT_LOOKUP
__global__ void kernel(int* p, const char* word) {
  constexpr auto map = foldsort::make_map<std::string_view, int>({{"ssh", 22}, {"dns", 53}});
  p[0] = map.at(word);
}
#endif

#ifdef LOOKUP
__global__ void kernel(int* p, int n) {
  constexpr auto map = foldsort::make_map<int, int>({{40, 1}, {7, 2}, {19, 3}, {2, 4}, {0, 5}});
  p[0] = map.at(p[n]);
}
#endif
