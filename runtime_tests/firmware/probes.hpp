// The calls whose flash and stack are measured, each as a function that can be linked by itself.
#pragma once

#include <foldsort/core/fixed_list.hpp>

#include <array>
#include <cstdint>
#include <span>

template <class Number>
struct tagged_row {
  Number key;
  Number tag;
};

using row = tagged_row<std::uint16_t>;
using wide_row = tagged_row<std::uint32_t>;

struct task {
  float priority;
};

// The length, the position and the scratch are known only at run time.
template <class Row>
struct job {
  std::span<Row> rows;
  std::ptrdiff_t position;
  std::span<Row> scratch;
};

extern "C" {
void sort_rows(const job<row>& job);
void stable_sort_rows(const job<row>& job);
void stable_sort_rows_with(const job<row>& job);
void partial_sort_rows(const job<row>& job);
void nth_element_rows(const job<row>& job);
void sort_wide_rows(const job<wide_row>& job);
void stable_sort_wide_rows(const job<wide_row>& job);
void sort_short_list(foldsort::fixed_list<int, 16>& list);
void stable_sort_tasks(std::array<const task*, 30>& tasks);
}
