// The few names we need from <functional>, <iterator> and <memory>: std::less and its kin, the
// iterator concepts, std::reverse_iterator, std::addressof and std::construct_at. Any one of those
// headers takes longer to parse than a small table takes to sort, so with libstdc++ we include just
// the parts.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef> // Defines __GLIBCXX__.

#if defined(__GLIBCXX__) && !defined(FOLDSORT_PORTABLE) && __has_include(<bits/stl_iterator.h>) && \
    __has_include(<bits/stl_construct.h>) && __has_include(<bits/stl_function.h>) &&               \
    __has_include(<bits/ranges_cmp.h>)
#include <array> // The parts below expect what a public header sets up.

#include <bits/ranges_cmp.h>
#include <bits/stl_construct.h>
#include <bits/stl_function.h>
#include <bits/stl_iterator.h>
#else
#include <functional>
#include <iterator>
#include <memory>
#endif
