// The everyday sorts: sorted copies of tables, and sorting in place.
#pragma once

// IWYU pragma: begin_exports
#include <foldsort/sort/argsort.hpp>
#include <foldsort/sort/concat.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/sorted.hpp>
#include <foldsort/sort/sorted_unique.hpp>
#include <foldsort/sort/sorted_v.hpp>
#include <foldsort/sort/stable_sort.hpp>
// IWYU pragma: end_exports
