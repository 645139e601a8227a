// A value that may be absent. It is not std::optional, whose header every user would pay for. Its
// members are public, since the constant evaluator would charge each comparison for an accessor.
#pragma once

#include <foldsort/core/detail/light_std.hpp>

namespace foldsort::detail {

template <class T>
struct maybe {
  constexpr maybe() : absent() {}
  maybe(const maybe&) = delete;
  maybe& operator=(const maybe&) = delete;
  constexpr ~maybe() {
    if (is_there) value.~T();
  }

  // Precondition: there is no value yet.
  template <class... Arguments>
  constexpr void emplace(Arguments&&... arguments) {
    std::construct_at(std::addressof(value), static_cast<Arguments&&>(arguments)...);
    is_there = true;
  }

  bool is_there = false;
  union {
    char absent;
    T value;
  };
};

} // namespace foldsort::detail
