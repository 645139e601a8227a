// A *handle* is an empty object whose type names a table's static data. So a copy of it is free,
// and nothing that it hands out can dangle. Indexes and packed tables are handles.
#pragma once

#include <foldsort/core/detail/light_std.hpp>

#include <string_view> // Declares view_base and enable_borrowed_range, as <ranges> would.
#include <type_traits>

namespace foldsort::detail {

struct handle : std::ranges::view_base {};

template <class T>
concept is_handle = std::is_base_of_v<handle, T>;

} // namespace foldsort::detail

template <foldsort::detail::is_handle T>
inline constexpr bool std::ranges::enable_borrowed_range<T> = true;
