// What else the language reveals about types that the compiler spells alike.
#pragma once

#include <foldsort/types/keys.hpp>

#include <cstdint>
#include <initializer_list>
#include <type_traits>

namespace foldsort::types::detail {

// Fowler, Noll and Vo's FNV-1a, a word at a time.
template <class Words = std::initializer_list<std::uint64_t>>
constexpr std::uint64_t hash_of(const Words& words) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const auto word : words) hash = (hash ^ static_cast<std::uint64_t>(word)) * 0x100000001B3U;
  return hash;
}

template <class T>
constexpr std::uint64_t layout_of() {
  if constexpr (complete<T>) {
    return detail::hash_of({sizeof(T), alignof(T), std::is_empty_v<T>});
  } else {
    return 0;
  }
}

// A type that is made of others is taken apart, so that a template need not be instantiated.
template <class T>
inline constexpr std::uint64_t structure = detail::layout_of<T>();

template <class T>
inline constexpr std::uint64_t fingerprint =
    structure<std::remove_cv_t<std::remove_all_extents_t<std::remove_reference_t<T>>>>;

// GCC spells c<1> and c<1L> alike.
template <auto Value>
inline constexpr std::uint64_t argument_fingerprint =
    detail::hash_of(named<decltype(Value)>::text::value);

template <class T>
inline constexpr std::uint64_t structure<T*> = fingerprint<T>;

template <class Result, class... Parameters, bool Noexcept>
inline constexpr std::uint64_t structure<Result(Parameters...) noexcept(Noexcept)> =
    detail::hash_of({fingerprint<Result>, fingerprint<Parameters>...});

template <template <class...> class Template, class... Ts>
inline constexpr std::uint64_t structure<Template<Ts...>> = detail::hash_of({fingerprint<Ts>...});

template <template <auto...> class Template, auto... Values>
inline constexpr std::uint64_t structure<Template<Values...>> =
    detail::hash_of({argument_fingerprint<Values>...});

template <template <class, auto> class Template, class T, auto Value>
inline constexpr std::uint64_t structure<Template<T, Value>> =
    detail::hash_of({fingerprint<T>, argument_fingerprint<Value>});

template <template <auto, class> class Template, auto Value, class T>
inline constexpr std::uint64_t structure<Template<Value, T>> =
    detail::hash_of({argument_fingerprint<Value>, fingerprint<T>});

} // namespace foldsort::types::detail
