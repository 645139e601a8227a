// The types that keys and rows have in the braced list of `make_map<Key, Value>({...})`. They
// refuse what the plain types would change in silence, as `std::pair` narrows 300 to a byte. The
// list is built in the same evaluation as the table, so they must be cheap to build too.
#pragma once

#include <foldsort/core/detail/judging/judge.hpp> // IWYU pragma: export
#include <foldsort/core/detail/text.hpp>
#include <foldsort/table/detail/lossless.hpp>
#include <foldsort/table/detail/written_text.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// A T that checks what it is converted from.
template <class T>
struct checked : T {
  constexpr checked() = default;
  template <class Given>
    requires std::is_convertible_v<const Given&, T>
  constexpr checked(const Given& given) : T((conversion<Given, T>::stop_if_lossy(given), given)) {}
};

// A pair or a tuple whose parts are initialised as in any braced list, where narrowing is an error.
template <class Tuple, class... Written>
struct written_parts : Tuple {
  constexpr written_parts() = default;
  constexpr written_parts(Written... given) : Tuple(static_cast<Written&&>(given)...) {}

  template <class Given>
    requires std::is_convertible_v<const Given&, Tuple>
  constexpr written_parts(const Given& given)
      : Tuple((conversion<Given, Tuple>::stop_if_lossy(given), given)) {}
};

template <class T, bool IsKey>
struct listed : std::type_identity<T> {};
template <class T, bool IsKey>
using written = typename listed<T, IsKey>::type;
template <class Key>
using written_key = written<Key, true>;

template <class T, bool IsKey>
  requires(optional_number<T> || has_limit<T>) && (!std::is_final_v<T>) && (!std::is_const_v<T>)
struct listed<T, IsKey> : std::type_identity<checked<T>> {};
template <number Part, bool IsKey>
struct listed<std::tuple<Part>, IsKey> : std::type_identity<checked<std::tuple<Part>>> {};
template <character Char, bool IsKey>
struct listed<std::basic_string_view<Char>, IsKey>
    : std::type_identity<measured_view<std::basic_string_view<Char>>> {};
template <class A, class B, bool IsKey>
struct listed<std::pair<A, B>, IsKey>
    : std::type_identity<written_parts<std::pair<A, B>, written<A, IsKey>, written<B, IsKey>>> {};
template <class A, class B, class... Rest, bool IsKey>
struct listed<std::tuple<A, B, Rest...>, IsKey>
    : std::type_identity<written_parts<std::tuple<A, B, Rest...>, written<A, IsKey>,
                                       written<B, IsKey>, written<Rest, IsKey>...>> {};

// These are for keys alone. A value is never compared, so a pointer keeps all of its array.
template <owns_text Key>
struct listed<Key, true> : std::type_identity<listed_string<Key>> {};
template <character Char>
struct listed<const Char*, true> : std::type_identity<whole_c_string<Char>> {};
// An array is let through as a pointer, for `accepts_keys` to refuse.
template <class Element, std::size_t N>
struct listed<Element[N], true> : std::type_identity<const Element*> {};

// A row of a map. One that cannot be in a map stays a plain pair, for `accepts_keys` and
// `accepts_values` to refuse.
template <class Key, class Value>
using written_row = std::conditional_t<
    !std::is_array_v<Key> && std::is_object_v<Value> && std::is_copy_constructible_v<Value>,
    written_parts<std::pair<Key, Value>, written_key<Key>, written<Value, false>>,
    std::pair<written_key<Key>, Value>>;

} // namespace foldsort::detail
