// The list, the default orders, the concepts and the failure handler.
#pragma once

// IWYU pragma: begin_exports
#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/core/sort_key.hpp>
#include <foldsort/core/version.hpp>
// IWYU pragma: end_exports
