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

template <class Key>
struct listed : std::type_identity<Key> {};
template <class Key>
using written_key = typename listed<Key>::type;

template <owns_text Key>
struct listed<Key> : std::type_identity<listed_string<Key>> {};
template <character Char>
struct listed<std::basic_string_view<Char>>
    : std::type_identity<measured_view<std::basic_string_view<Char>>> {};
template <character Char>
struct listed<const Char*> : std::type_identity<whole_c_string<Char>> {};
template <class A, class B>
struct listed<std::pair<A, B>>
    : std::type_identity<written_parts<std::pair<A, B>, written_key<A>, written_key<B>>> {};
template <class A, class B, class... Rest>
struct listed<std::tuple<A, B, Rest...>>
    : std::type_identity<written_parts<std::tuple<A, B, Rest...>, written_key<A>, written_key<B>,
                                       written_key<Rest>...>> {};
// An array is let through as a pointer, for `accepts_keys` to refuse.
template <class Element, std::size_t N>
struct listed<Element[N]> : std::type_identity<const Element*> {};

// A value is never compared, so a pointer keeps all of its array. A view would not.
template <class Value>
using written_value = std::conditional_t<standard_view<Value>, written_key<Value>, Value>;

// A row of a map. One that cannot be in a map stays a plain pair, for `accepts_keys` and
// `accepts_values` to refuse.
template <class Key, class Value>
using written_row =
    std::conditional_t<!std::is_array_v<Key> && std::is_object_v<Value> &&
                           std::is_copy_constructible_v<Value>,
                       written_parts<std::pair<Key, Value>, written_key<Key>, written_value<Value>>,
                       std::pair<written_key<Key>, Value>>;

} // namespace foldsort::detail
