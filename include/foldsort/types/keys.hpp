// Ready keys. Each takes a hana::type_c<T>, and suits both sorted_t and hana::ordering.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/types/detail/constant.hpp>

#include <boost/hana/bool.hpp>
#include <boost/hana/equal.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/less.hpp>
#include <boost/hana/type.hpp>

#include <cstddef>
#include <string_view>
#include <type_traits>

#if !defined(__GNUC__) || defined(FOLDSORT_PORTABLE)
#include <source_location>
#endif

namespace foldsort::types {
namespace detail {

template <class T>
concept complete = requires { sizeof(T); };

struct size_fn {
  /// `sizeof(T)`, as a `hana::size_t`.
  template <complete T>
  constexpr hana::size_t<sizeof(T)> operator()(hana::basic_type<T>) const {
    return {};
  }
};

struct alignment_fn {
  /// `alignof(T)`, as a `hana::size_t`.
  template <complete T>
  constexpr hana::size_t<alignof(T)> operator()(hana::basic_type<T>) const {
    return {};
  }
};

template <class T>
constexpr auto signature() {
#if !defined(__GNUC__) || defined(FOLDSORT_PORTABLE)
  return std::string_view(std::source_location::current().function_name());
#else
  return std::string_view(__PRETTY_FUNCTION__, sizeof __PRETTY_FUNCTION__ - 1);
#endif
}

// A known name shows how much text the compiler puts on either side.
inline constexpr std::string_view probe = "double";
inline constexpr std::size_t name_offset = signature<double>().rfind(probe);
inline constexpr std::size_t name_padding = signature<double>().size() - probe.size();
static_assert(name_offset != std::string_view::npos, "types::name: this compiler hides type names");

constexpr std::string_view name_in(std::string_view text) {
  return {text.data() + name_offset, text.size() - name_padding};
}

struct name_tag {};

// The inner class keeps T out of argument-dependent lookup, which would instantiate it.
template <class T>
struct named {
  struct text : std::string_view {
    using hana_tag = name_tag;
    static constexpr std::string_view value = detail::name_in(detail::signature<T>());

    constexpr text() : std::string_view(value) {}
  };
};

template <class Key>
  requires std::is_same_v<typename Key::hana_tag, name_tag>
struct value_of<Key> : std::type_identity<std::string_view> {};

struct name_fn {
  /// The compiler's spelling of `T`, which differs between compilers.
  template <class T>
  constexpr typename named<T>::text operator()(hana::basic_type<T>) const {
    return {};
  }
};

} // namespace detail

/// `sizeof(T)`, as a `hana::size_t`. T is complete, or a reference to what is.
inline constexpr detail::size_fn size{};

/// `alignof(T)`, as a `hana::size_t`. T is complete, or a reference to what is.
inline constexpr detail::alignment_fn alignment{};

/// The compiler's spelling of any T: a `std::string_view` that `hana::less` and `hana::equal`
/// compare at compile time. Compilers spell differently, and distinct types may be spelt alike.
inline constexpr detail::name_fn name{};

} // namespace foldsort::types

template <>
struct boost::hana::less_impl<foldsort::types::detail::name_tag,
                              foldsort::types::detail::name_tag> {
  template <class A, class B>
  static constexpr auto apply(const A&, const B&) {
    return hana::bool_c<(A::value < B::value)>;
  }
};

template <>
struct boost::hana::equal_impl<foldsort::types::detail::name_tag,
                               foldsort::types::detail::name_tag> {
  template <class A, class B>
  static constexpr auto apply(const A&, const B&) {
    return hana::bool_c < A::value == B::value > ;
  }
};
