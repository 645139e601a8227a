// Almeida and Pinto's "Deriving Sorting Algorithms", as constexpr code.
#pragma once

// GCC would warn that a parameter in here shadows a global that the user declares later.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#include <foldsort/derive/container.hpp>
#include <foldsort/derive/heap_sort.hpp>
#include <foldsort/derive/merge_sort.hpp>
#include <foldsort/derive/order_blind.hpp>
#include <foldsort/derive/quick_sort.hpp>
#include <foldsort/derive/specification.hpp>
#include <foldsort/derive/stable_merge_sort.hpp>
#pragma GCC diagnostic pop
