// Whether this translation unit gets the fastest in-place sorts or the smallest.
#pragma once

#include <foldsort/core/detail/config.hpp>

/// Define as 1 for the size path or as 0 for the speed path. The default is 1 under -Os and -Oz.
#ifndef FOLDSORT_OPTIMIZE_SIZE
#ifdef __OPTIMIZE_SIZE__
#define FOLDSORT_OPTIMIZE_SIZE 1
#else
#define FOLDSORT_OPTIMIZE_SIZE 0
#endif
#endif

// The choice reaches only the public objects, which live in an inline namespace of this name. All
// else takes the path as a template argument, so units that choose differently share no definition.
#if FOLDSORT_OPTIMIZE_SIZE
#define FOLDSORT_DETAIL_PATH size_path
#elif FOLDSORT_DETAIL_SMALL_CORE
#define FOLDSORT_DETAIL_PATH lean_path
#else
#define FOLDSORT_DETAIL_PATH speed_path
#endif

namespace foldsort::detail {

// The lean path is the speed path of a small core.
enum class path { speed_path, lean_path, size_path };

} // namespace foldsort::detail
