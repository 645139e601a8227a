// A value that may be absent. It is not std::optional, whose header every user would pay for. Its
// members are public, since the constant evaluator would charge each comparison for an accessor.
#pragma once

#include <foldsort/core/detail/light_std.hpp>

#include <type_traits>

namespace foldsort::detail {

template <class T>
struct maybe {
  constexpr maybe() : absent() {}
  constexpr maybe(const maybe& other) : absent() {
    if (other.is_there) emplace(other.value);
  }
  maybe& operator=(const maybe&) = delete;

  ~maybe()
    requires std::is_trivially_destructible_v<T>
  = default;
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

// A value and a `maybe` of one, read alike.
template <class T>
constexpr bool is_there(const T& /*given*/) {
  return true;
}
template <class T>
constexpr bool is_there(const maybe<T>& given) {
  return given.is_there;
}
template <class T>
constexpr const T& present(const T& given) {
  return given; // NOLINT(bugprone-return-const-ref-from-parameter)
}
template <class T>
constexpr const T& present(const maybe<T>& given) {
  return given.value;
}

} // namespace foldsort::detail
