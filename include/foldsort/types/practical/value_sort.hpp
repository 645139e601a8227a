// The fast road: when the keys are values of one type, one constant evaluation sorts them, and a
// comparison instantiates nothing.
#pragma once

#include <foldsort/sort/argsort.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace foldsort::types::detail {

template <class Keys, auto Comp>
struct sorted_positions {
  static constexpr auto positions = foldsort::argsort(Keys::values(), Comp);
};

template <class Holder, class Indices>
struct as_sequence;

template <class Holder, std::size_t... Nth>
struct as_sequence<Holder, std::index_sequence<Nth...>> {
  using type = std::index_sequence<Holder::positions[Nth]...>;
};

// The stable permutation of the array `Keys::values()`, or the first Count numbers of it, as an
// index sequence.
template <class Keys, auto Comp,
          std::size_t Count = std::tuple_size<decltype(Keys::values())>::value>
struct value_sort : as_sequence<sorted_positions<Keys, Comp>, std::make_index_sequence<Count>> {};

template <class Value, class... Constants>
struct constant_keys {
  static constexpr std::array<Value, sizeof...(Constants)> values() {
    return {Constants::value...};
  }
};

} // namespace foldsort::types::detail
