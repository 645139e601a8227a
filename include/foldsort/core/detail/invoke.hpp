// std::invoke and std::identity without <functional>, and one call deep instead of three: the
// constant evaluator charges for every layer. Unlike std::invoke, it gives a copy of a member of a
// packed struct.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/packed_member.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::detail {

struct identity {
  template <class T>
  constexpr T&& operator()(T&& value) const noexcept {
    return static_cast<T&&>(value);
  }
};

// The object that a pointer to a member of Class applies to: the argument itself, the target of a
// std::reference_wrapper, or what a pointer points at.
template <class Class, class Argument>
constexpr decltype(auto) owner(Argument&& argument) {
  using Plain = std::remove_cvref_t<Argument>;
  if constexpr (std::is_same_v<Class, Plain> || std::is_base_of_v<Class, Plain>) {
    return static_cast<Argument&&>(argument);
  } else if constexpr (!std::is_same_v<std::unwrap_reference_t<Plain>, Plain>) {
    return argument.get();
  } else {
    return *static_cast<Argument&&>(argument);
  }
}

template <class Class, class Argument>
using owner_t = std::remove_cvref_t<decltype(detail::owner<Class>(std::declval<Argument>()))>;

template <class Function, class... Arguments>
  requires(!std::is_member_pointer_v<std::remove_cvref_t<Function>>)
constexpr decltype(auto) invoke(Function&& function, Arguments&&... arguments) {
  return static_cast<Function&&>(function)(static_cast<Arguments&&>(arguments)...);
}

template <class Member, class Class, class Object, class... Arguments>
  requires std::is_function_v<Member>
constexpr decltype(auto) invoke(Member Class::* member, Object&& object, Arguments&&... arguments) {
  return (detail::owner<Class>(static_cast<Object&&>(object)).*
          member)(static_cast<Arguments&&>(arguments)...);
}

template <class Member, class Class, class Object>
  requires(!std::is_function_v<Member> && !std::is_same_v<Class, std::remove_cvref_t<Object>> &&
           !is_packed_member<Member Class::*, owner_t<Class, Object>>)
constexpr decltype(auto) invoke(Member Class::* member, Object&& object) {
  return (detail::owner<Class>(static_cast<Object&&>(object)).*member);
}

// The usual projection, `&Row::key` on a Row, gets a way of its own.
template <class Member, class Class, class Object>
  requires(!std::is_function_v<Member> && std::is_same_v<Class, std::remove_cvref_t<Object>> &&
           !is_packed_member<Member Class::*, Class>)
constexpr decltype(auto) invoke(Member Class::* member, Object&& object) {
  return (static_cast<Object&&>(object).*member);
}

template <class Member, class Class, class Object>
  requires is_packed_member<Member Class::*, owner_t<Class, Object>>
constexpr auto invoke(Member Class::* member, Object&& object) {
  return detail::copy_of_packed(member, detail::owner<Class>(static_cast<Object&&>(object)));
}

// What `invoke` returns for a projection. Ask this, and not std::invoke_result_t, whether a key is
// a reference into its row.
template <class Proj, class Row>
  requires std::is_invocable_v<Proj, Row>
using projection_result_t = decltype(detail::invoke(std::declval<Proj>(), std::declval<Row>()));

} // namespace foldsort::detail
