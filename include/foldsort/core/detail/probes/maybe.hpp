// A value that may be absent. It is not std::optional, whose header every user would pay for.
#pragma once

#include <foldsort/core/light_std.hpp>

namespace foldsort::detail {

template <class T>
class maybe {
public:
  constexpr maybe() : absent_() {}
  maybe(const maybe&) = delete;
  maybe& operator=(const maybe&) = delete;
  constexpr ~maybe() {
    if (is_there_) value_.~T();
  }

  // Precondition: there is no value yet.
  template <class... Arguments>
  constexpr void emplace(Arguments&&... arguments) {
    std::construct_at(std::addressof(value_), static_cast<Arguments&&>(arguments)...);
    is_there_ = true;
  }

  constexpr explicit operator bool() const { return is_there_; }
  constexpr const T& operator*() const { return value_; }

private:
  bool is_there_ = false;
  union {
    char absent_;
    T value_;
  };
};

} // namespace foldsort::detail
