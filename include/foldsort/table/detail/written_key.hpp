// The type that a key has in the braced list of `make_map<Key, Value>({...})`. The list is built in
// the same evaluation as the table, so its keys must be cheap to build too.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp> // IWYU pragma: export
#include <foldsort/core/detail/probes/as_text.hpp>
#include <foldsort/core/detail/text.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// A string view that measures a literal in one step, where the standard one may take a step for
// each character. It also takes a null pointer.
template <class View>
struct measured_view : View {
  constexpr measured_view(const char* string) : View(detail::view_of<char>(string)) {}

  template <class Text>
    requires(!c_string<Text> && std::is_convertible_v<const Text&, View>)
  constexpr measured_view(const Text& given) : View(given) {}
};

// A string that owns its text can be a key at run time, but cannot outlive a constant evaluation.
// Only libc++ can use such a list even within one evaluation, so there it is let through.
#ifdef _LIBCPP_VERSION
inline constexpr const char* no_owner = nullptr;
#else
inline constexpr const char* no_owner =
    "foldsort: an owning string cannot be the key of a constant table: use "
    "std::string_view, or std::wstring_view";
#endif

// A string that raises that error when it is made from a literal in constant evaluation.
template <class String>
struct listed_string : String {
  using Char = typename String::value_type;
  using String::String;
  constexpr listed_string(const Char* literal) : String((detail::refuse(no_owner), literal)) {}
  constexpr listed_string(String given) : String(std::move(given)) {}
};

template <class Key>
struct listed : std::type_identity<Key> {};
template <owns_text Key>
struct listed<Key> : std::type_identity<listed_string<Key>> {};
template <>
struct listed<std::string_view> : std::type_identity<measured_view<std::string_view>> {};
// An array is let through as a pointer, for `accepts_keys` to refuse.
template <class Element, std::size_t N>
struct listed<Element[N]> : std::type_identity<const Element*> {};

template <class Key>
using written_key = typename listed<Key>::type;

} // namespace foldsort::detail
