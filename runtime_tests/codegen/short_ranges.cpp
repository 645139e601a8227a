// Ranges whose type says that they are short.
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <array>
#include <span>

struct task {
  float priority;
};

// NOLINTBEGIN(misc-use-internal-linkage): unused functions with internal linkage are not emitted.
void sort_list(foldsort::fixed_list<int, 16>& list) { foldsort::sort(list); }
void sort_array(std::array<int, 16>& array) { foldsort::sort(array); }
void sort_c_array(double (&array)[5]) { foldsort::partial_sort(array, array + 2); }
void find_median(std::span<float, 9> span) { foldsort::nth_element(span, span.begin() + 4); }
void sort_tasks(foldsort::fixed_list<task*, 32>& tasks) {
  foldsort::stable_sort(tasks, {}, &task::priority);
}
// NOLINTEND(misc-use-internal-linkage)
