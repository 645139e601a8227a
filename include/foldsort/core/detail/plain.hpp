// Elements that are no more than their bytes.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// Whether to construct or assign a T from each of Sources only copies bytes. A trivially copyable
// type can fail this: `template <class U> T(U&&)` is chosen over the copy constructor for a `T&`.
template <class T, class... Sources>
concept trivial_from =
    ((std::is_trivially_constructible_v<T, Sources> && std::is_convertible_v<Sources, T> &&
      std::is_trivially_assignable_v<T&, Sources>) &&
     ...);

// Whether a copy of a T is just its bytes, and leaves the original as it was.
template <class T>
inline constexpr bool is_plain =
    std::is_trivially_copyable_v<T> && trivial_from<T, T&, const T&, T&&, const T&&>;
template <class A, class B>
inline constexpr bool is_plain<std::pair<A, B>> = is_plain<A> && is_plain<B>;

// memmove of `count` elements, for run time only. nvcc would drop the call from device code.
#if FOLDSORT_DETAIL_HAS_BUILTIN(__builtin_memmove) && !defined(__CUDA_ARCH__)
inline constexpr bool has_memmove = true;
template <class T>
constexpr void move_bytes(const T* from, T* to, std::size_t count) {
  __builtin_memmove(static_cast<void*>(to), static_cast<const void*>(from), count * sizeof(T));
}
#else
inline constexpr bool has_memmove = false;
template <class T>
void move_bytes(const T* from, T* to, std::size_t count) = delete;
#endif

} // namespace foldsort::detail
