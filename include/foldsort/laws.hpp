// Exhaustive checks, up to a size, of a sorter or a container against the specification.
#pragma once

// GCC would warn that a parameter in here shadows a global that the user declares later.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#include <foldsort/laws/container.hpp>
#include <foldsort/laws/lists.hpp>
#include <foldsort/laws/sorts.hpp>
#include <foldsort/laws/tagged.hpp>
#include <foldsort/laws/trees.hpp>
#include <foldsort/laws/verdict.hpp>
#pragma GCC diagnostic pop
