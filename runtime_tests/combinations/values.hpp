// From C++ types and values to the oracle's, and back.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/oracle.hpp"
#include "runtime_tests/combinations/samples.hpp"

#include <array>
#include <atomic>
#include <cstddef>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace combinations {

template <class T, class... Among>
concept one_of = (std::is_same_v<T, Among> || ...);

template <class T>
constexpr auto unit_of() {
  if constexpr (std::is_enum_v<T>)
    return std::underlying_type_t<T>{};
  else if constexpr (one_of<T, handle, version>)
    return int{};
  else if constexpr (std::is_null_pointer_v<T>)
    return char{};
  else if constexpr (requires { typename T::value_type; })
    return typename T::value_type{};
  else
    return std::remove_pointer_t<std::decay_t<T>>{};
}
template <class T>
using unit_t = decltype(unit_of<T>());

template <class T>
concept sequence = std::is_null_pointer_v<T> || requires(T value) { value[0]; };
template <class T>
concept text = sequence<T> && one_of<unit_t<T>, char, wchar_t, char8_t, char16_t, char32_t>;
template <class T>
concept array = sequence<T> && !text<T>;
// A key of class type meets a probe by its own `<`, whatever it converts to.
template <class T>
concept number = !sequence<T> && !std::is_class_v<T> && std::is_convertible_v<T, unit_t<T>>;

template <class T>
constexpr oracle::column column_of(bool descends = false) {
  using oracle::column;
  using Unit = unit_t<T>;
  return {.kind = text<T>                          ? column::text
                  : array<T>                       ? column::array
                  : std::is_floating_point_v<Unit> ? column::real
                                                   : column::integer,
          .bytes = sizeof(Unit),
          .is_signed = std::is_signed_v<Unit>,
          .is_plain_char = std::is_same_v<Unit, char>,
          .may_be_null = std::is_pointer_v<T>,
          .is_always_null = std::is_null_pointer_v<T>,
          .most_units = std::is_array_v<T> ? std::extent_v<T> : ~std::size_t{0},
          .descends = descends};
}

// What a record has in the members that it does not use.
struct nothing {
  char32_t overrun = ~char32_t{0}; // Changes the text of an array that is read too far.
};

inline void append(oracle::key& /*key*/, nothing) {}
inline void append(oracle::key& key, version value) {
  key.push_back({{static_cast<long double>(value.number)}});
}

template <class T>
void append(oracle::key& key, const T& value) {
  if constexpr (requires { std::get<0>(value); }) {
    std::apply([&](const auto&... parts) { (append(key, parts), ...); }, value);
  } else if constexpr (requires { T::members; }) {
    append(key, value.a), append(key, value.b), append(key, value.c), append(key, value.d);
  } else if constexpr (!sequence<T>) {
    key.push_back({{static_cast<long double>(static_cast<unit_t<T>>(value))}});
  } else {
    using Unit = std::conditional_t<text<T>, std::make_unsigned_t<unit_t<T>>, unit_t<T>>;
    oracle::part& part = key.emplace_back();
    if constexpr (std::is_pointer_v<T>) {
      part.is_null = value == nullptr;
      for (T at = value; at != nullptr && *at != 0; ++at)
        part.units.push_back(static_cast<Unit>(*at));
    } else {
      for (const auto unit : value)
        if (array<T> || unit != 0) part.units.push_back(static_cast<Unit>(unit));
    }
  }
}

// A probe of type T with the value of a part. Text is an allocation of its own, so that
// AddressSanitizer sees a read past its end.
template <class T>
class made {
  using Unit = unit_t<T>;

public:
  explicit made(const oracle::part& part) {
    units_.reserve(part.units.size() + (std::is_pointer_v<T> ? 1 : 0));
    for (const long double unit : part.units)
      units_.push_back(text<T> ? static_cast<Unit>(static_cast<long>(unit))
                               : static_cast<Unit>(unit));
    if constexpr (std::is_pointer_v<T>) {
      units_.push_back(0);
      value = part.is_null ? nullptr : units_.data();
    } else if constexpr (std::is_array_v<T> || array<T>) {
      for (std::size_t i = 0; i != units_.size(); ++i) value[i] = units_[i];
    } else if constexpr (!sequence<T>) {
      value = static_cast<std::conditional_t<std::is_copy_assignable_v<T>, T, Unit>>(units_[0]);
    } else if constexpr (!std::is_null_pointer_v<T>) {
      value = T(units_.data(), units_.size());
    }
  }

  T value{};

private:
  [[maybe_unused]] Unit overrun_[2]{'z', 0}; // Changes the text of an array that is read too far.
  std::vector<Unit> units_;
};

} // namespace combinations
