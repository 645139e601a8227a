// The library's version. CMakeLists.txt reads it from here.
#pragma once

// NOLINTBEGIN(modernize-macro-to-enum): `#if` must be able to read them.

/// The first number of the version: 1 in 1.2.3.
#define FOLDSORT_VERSION_MAJOR 2
/// The second number of the version: 2 in 1.2.3.
#define FOLDSORT_VERSION_MINOR 0
/// The third number of the version: 3 in 1.2.3.
#define FOLDSORT_VERSION_PATCH 0
// NOLINTEND(modernize-macro-to-enum)

/// The version as one number, to compare with: 1.2.3 is 10203.
#define FOLDSORT_VERSION                                                                           \
  (FOLDSORT_VERSION_MAJOR * 10000 + FOLDSORT_VERSION_MINOR * 100 + FOLDSORT_VERSION_PATCH)
