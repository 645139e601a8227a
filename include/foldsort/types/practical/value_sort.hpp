// The fast road: when the keys are values of one type, one constant evaluation sorts them, and a
// comparison instantiates nothing.
#pragma once

#include <foldsort/sort/argsort.hpp>
#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>

#include <array>
#include <utility>

namespace foldsort::types::detail {

template <class Keys, auto Comp>
struct sorted_positions {
  static constexpr auto positions = foldsort::argsort(Keys::values(), Comp);
};

// The stable permutation of the array `Keys::values()`, as an index sequence.
template <class Keys, auto Comp>
struct value_sort : as_sequence<sorted_positions<Keys, Comp>, typename Keys::indices> {};

template <class Value, class... Constants>
struct constant_keys {
  using indices = std::index_sequence_for<Constants...>;

  static constexpr std::array<Value, sizeof...(Constants)> values() {
    return {Constants::value...};
  }
};

} // namespace foldsort::types::detail
