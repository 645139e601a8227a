// Every in-place algorithm on every kind of element that needs no exception support itself.
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <cstddef>
#include <span>

template <std::size_t Bytes>
struct row {
  float key;
  char payload[Bytes - sizeof(float)];
};

// NOLINTBEGIN(misc-use-internal-linkage): unused functions with internal linkage are not emitted.

// Defined elsewhere, so for all the compiler knows it throws.
bool goes_before(float a, float b);

template <class T>
void use_every_algorithm(std::span<T> range, std::span<T> scratch, auto... order) {
  foldsort::sort(range, order...);
  foldsort::stable_sort(range, order...);
  foldsort::stable_sort_with(range, scratch, order...);
  foldsort::partial_sort(range, range.begin() + 1, order...);
  foldsort::nth_element(range, range.begin() + 1, order...);
}

void sort_ints(std::span<int> range) { use_every_algorithm(range, {}); }
void sort_doubles(std::span<double> range) { use_every_algorithm(range, {}); }
void sort_cheap_rows(std::span<row<8>> range, std::span<row<8>> scratch) {
  use_every_algorithm(range, scratch, goes_before, &row<8>::key);
}
void sort_bulky_rows(std::span<row<256>> range, std::span<row<256>> scratch) {
  use_every_algorithm(range, scratch, goes_before, &row<256>::key);
}
// NOLINTEND(misc-use-internal-linkage)
