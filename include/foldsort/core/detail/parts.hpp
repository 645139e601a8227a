// Keys that have parts: pairs, tuples, and what `by` and `descending` return.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <cstddef>
#include <type_traits>
#include <utility> // Declares std::tuple, for the sake of std::pair's constructors.

namespace foldsort::detail {

template <std::size_t Nth, class T>
struct part {
  T value;
};

template <std::size_t Nth, class T>
constexpr const auto& value_in(const part<Nth, T>& found) {
  return found.value;
}

// A tuple that is an aggregate, and that takes no call to read.
template <class Indices, class... Ts>
struct numbered_parts;
template <std::size_t... Nth, class... Ts>
struct numbered_parts<std::index_sequence<Nth...>, Ts...> : part<Nth, Ts>... {};

template <class... Ts>
using parts = numbered_parts<std::index_sequence_for<Ts...>, Ts...>;

// The projection that `by` returns, and its key. `descending` is a `by` of one part that Falls.
template <bool Falls, class Indices, class... Projs>
struct by_parts;
template <bool Falls, class... Parts>
struct composite_key;

template <class Key>
inline constexpr bool is_composite_key = false;
template <bool Falls, class... Parts>
inline constexpr bool is_composite_key<composite_key<Falls, Parts...>> = true;

template <class Key>
inline constexpr bool is_reversed = false;
template <class Part>
inline constexpr bool is_reversed<composite_key<true, Part>> = true;

template <class Key>
inline constexpr std::size_t part_count = 0;
template <class... Parts>
inline constexpr std::size_t part_count<std::tuple<Parts...>> = sizeof...(Parts);
template <class A, class B>
inline constexpr std::size_t part_count<std::pair<A, B>> = 2;
template <bool Falls, class... Parts>
inline constexpr std::size_t part_count<composite_key<Falls, Parts...>> = sizeof...(Parts);

template <class Key>
concept is_tuple = part_count<Key> != 0 && !is_composite_key<Key>;

// The projection from a key to its part Step, to a part of that, and so on.
template <std::size_t... Step>
struct part_path {
  template <class Key>
  constexpr const Key& operator()(const Key& key) const {
    return key; // NOLINT(bugprone-return-const-ref-from-parameter)
  }
};

template <std::size_t Step>
struct part_path<Step> {
  template <class T>
  constexpr const auto& operator()(const part<Step, T>& key) const {
    return key.value;
  }
  template <class Tuple>
    requires(!is_composite_key<Tuple>)
  constexpr const auto& operator()(const Tuple& key) const {
    using std::get;
    return get<Step>(key);
  }
};

template <std::size_t First, std::size_t Second, std::size_t... Rest>
struct part_path<First, Second, Rest...> {
  template <class Key>
  constexpr const auto& operator()(const Key& key) const {
    return part_path<Second, Rest...>{}(part_path<First>{}(key));
  }
};

template <class Key, std::size_t Nth>
using part_t = std::remove_cvref_t<decltype(part_path<Nth>{}(std::declval<const Key&>()))>;

} // namespace foldsort::detail
