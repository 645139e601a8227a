// What the library takes from the compiler beyond standard C++.
#pragma once

// Define FOLDSORT_PORTABLE to use the standard C++ fallback of every builtin.
#if defined(__has_builtin) && !defined(FOLDSORT_PORTABLE)
#define FOLDSORT_DETAIL_HAS_BUILTIN(name) __has_builtin(name)
#else
#define FOLDSORT_DETAIL_HAS_BUILTIN(name) 0
#endif
