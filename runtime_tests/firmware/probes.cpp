// See probes.hpp.
#include "runtime_tests/firmware/probes.hpp"

#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

void sort_rows(const job<row>& job) { foldsort::sort(job.rows, {}, &row::key); }

void stable_sort_rows(const job<row>& job) { foldsort::stable_sort(job.rows, {}, &row::key); }

void stable_sort_rows_with(const job<row>& job) {
  foldsort::stable_sort_with(job.rows, job.scratch, {}, &row::key);
}

void partial_sort_rows(const job<row>& job) {
  foldsort::partial_sort(job.rows, job.rows.begin() + job.position, {}, &row::key);
}

void nth_element_rows(const job<row>& job) {
  foldsort::nth_element(job.rows, job.rows.begin() + job.position, {}, &row::key);
}

void sort_wide_rows(const job<wide_row>& job) { foldsort::sort(job.rows, {}, &wide_row::key); }

void stable_sort_wide_rows(const job<wide_row>& job) {
  foldsort::stable_sort(job.rows, {}, &wide_row::key);
}

void sort_short_list(foldsort::fixed_list<int, 16>& list) { foldsort::sort(list); }

void stable_sort_tasks(std::array<const task*, 30>& tasks) {
  foldsort::stable_sort(tasks, {}, &task::priority);
}
