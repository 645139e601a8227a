// Members of packed structs. A pointer to a member does not record that its class is packed, so
// `row.*member` assumes the member's usual alignment, and faults on a processor that insists on it.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <bit>
#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// Only packing can leave a class less aligned than its member. Either the member's own class may
// be packed, or an Owner that is derived from it.
template <class Pointer, class Owner>
inline constexpr bool is_packed_member = false;
template <class Member, class Class, class Owner>
  requires std::is_object_v<Member> &&
               (alignof(Class) < alignof(Member) || alignof(Owner) < alignof(Member))
inline constexpr bool is_packed_member<Member Class::*, Owner> = true;

// A bare array would do, but nvcc cannot take one as the argument of bit_cast.
template <std::size_t Size>
struct [[gnu::may_alias]] unaligned_bytes {
  unsigned char at[Size];
};

template <class Member, class Class, class Owner>
constexpr auto copy_of_packed(Member Class::* member, const Owner& owner) {
  using Plain = std::remove_cv_t<Member>;
  constexpr bool can_copy = std::is_trivially_copyable_v<Plain> && !std::is_array_v<Plain>;
  static_assert(can_copy, "foldsort: this member of a packed struct may be misaligned, and cannot "
                          "be copied as bytes; project with a lambda that returns its value");
  if constexpr (!can_copy) {
    return static_cast<std::decay_t<const Plain&>>(owner.*member);
  } else if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
    return static_cast<Plain>(owner.*member);
  } else {
    const auto& bytes = reinterpret_cast<const unaligned_bytes<sizeof(Plain)>&>(
        const_cast<const Plain&>(owner.*member));
    return std::bit_cast<Plain>(bytes);
  }
}

} // namespace foldsort::detail
