// static_assert checks of a table or a comparator, whose errors name the row.
#pragma once

#include <foldsort/check/detail/report.hpp> // First, so that an error lists few includes.
// IWYU pragma: begin_exports
#include <foldsort/check/all.hpp>
#include <foldsort/check/order.hpp>
#include <foldsort/check/permutation.hpp>
#include <foldsort/check/sorted.hpp>
#include <foldsort/check/subset.hpp>
#include <foldsort/check/unique.hpp>
#include <foldsort/core/finding.hpp>
// IWYU pragma: end_exports
