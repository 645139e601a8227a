// Everything but <foldsort/types.hpp>, which needs Boost, and <foldsort/draw.hpp>.
#pragma once

// IWYU pragma: begin_exports
#include <foldsort/check.hpp>
#include <foldsort/core.hpp>
#include <foldsort/derive.hpp>
#include <foldsort/laws.hpp>
#include <foldsort/schemes.hpp>
#include <foldsort/sort.hpp>
#include <foldsort/table.hpp>
// IWYU pragma: end_exports
