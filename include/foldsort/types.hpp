// Sorting types with Boost.Hana: the practical sorts, and the paper as a metaprogram.
#pragma once

// IWYU pragma: begin_exports
#include <foldsort/types/canonical.hpp>
#include <foldsort/types/heap_sort.hpp>
#include <foldsort/types/invariants.hpp>
#include <foldsort/types/keys.hpp>
#include <foldsort/types/merge_sort.hpp>
#include <foldsort/types/quick_sort.hpp>
#include <foldsort/types/schemes.hpp>
#include <foldsort/types/sort.hpp>
#include <foldsort/types/sorted.hpp>
#include <foldsort/types/specification.hpp>
#include <foldsort/types/stable_merge_sort.hpp>
#include <foldsort/types/trees.hpp>
// IWYU pragma: end_exports
