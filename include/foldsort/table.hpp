// Constant maps, sets and indexes.
#pragma once

#include <foldsort/check/detail/report.hpp> // First, so that an error lists few includes.
// IWYU pragma: begin_exports
#include <foldsort/sort/concat.hpp>
#include <foldsort/table/case_insensitive.hpp>
#include <foldsort/table/index.hpp>
#include <foldsort/table/interval_index.hpp>
#include <foldsort/table/make_map.hpp>
#include <foldsort/table/make_set.hpp>
#include <foldsort/table/packed.hpp>
#include <foldsort/table/sorted_map_v.hpp>
#include <foldsort/table/views.hpp>
// IWYU pragma: end_exports
