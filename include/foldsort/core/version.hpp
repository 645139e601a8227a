// The library's version. CMakeLists.txt reads it from here.
#pragma once

// NOLINTBEGIN(modernize-macro-to-enum): `#if` must be able to read them.
#define FOLDSORT_VERSION_MAJOR 1
#define FOLDSORT_VERSION_MINOR 2
#define FOLDSORT_VERSION_PATCH 0
// NOLINTEND(modernize-macro-to-enum)

/// One number to compare with: 1.2.3 is 10203.
#define FOLDSORT_VERSION                                                                           \
  (FOLDSORT_VERSION_MAJOR * 10000 + FOLDSORT_VERSION_MINOR * 100 + FOLDSORT_VERSION_PATCH)
