// How a program tells the library what to order a type of its own by.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <type_traits>
#include <utility>

namespace foldsort {
namespace detail {

struct no_sort_key {};

} // namespace detail

/// Specialise this, as you would `std::hash`, with an `operator()` that takes a `const T&` and
/// returns what to order it by: a number, text, a pair or a tuple, or a type with a `sort_key` of
/// its own. `less`, `greater` and `case_insensitive_less` then order a `T` as that result, and `T`
/// needs no operators. Any other comparator gets the `T` itself.
template <class T>
struct sort_key : detail::no_sort_key {};

namespace detail {

template <class T>
concept has_sort_key = !std::is_base_of_v<no_sort_key, sort_key<std::remove_cv_t<T>>>;

template <has_sort_key T>
using sort_key_t = std::remove_cvref_t<decltype(sort_key<T>{}(std::declval<const T&>()))>;

template <class T>
struct last_sort_key : std::type_identity<T> {};
template <class T>
  requires requires { typename sort_key_t<T>; }
struct last_sort_key<T> : last_sort_key<sort_key_t<T>> {};

// The sort key of T's sort key, and so on to the end; or T itself, if it has none.
template <class T>
using last_sort_key_t = typename last_sort_key<T>::type;

// Calls `use` on the last sort key. That cannot simply be returned: it may be a view of an earlier
// one, which is a temporary.
template <class T, class Use>
FOLDSORT_DETAIL_NO_FRAME constexpr auto with_last_sort_key(const T& key, const Use& use) {
  if constexpr (has_sort_key<T>) {
    return detail::with_last_sort_key(sort_key<T>{}(key), use);
  } else {
    return use(key);
  }
}

} // namespace detail
} // namespace foldsort
