// Takes the keys out of the rows, once, and in a form that costs no call to read.
#pragma once

#include <foldsort/core/by.hpp>
#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/readers.hpp>
#include <foldsort/core/detail/row_order.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::constant {

// Whether the key that Proj returns may be copied into an array, and the copy compared in its
// place. A function that returns `const shape&` may mean a `circle`, and the copy would lose that.
template <class Proj, class Result, class Key = std::remove_cvref_t<Result>>
concept cacheable = constant_default<Key> && std::is_trivially_copyable_v<Key> &&
                    std::is_trivially_assignable_v<Key&, Result> &&
                    (!std::is_reference_v<Result> || std::is_scalar_v<Key> || standard_view<Key> ||
                     std::is_member_object_pointer_v<Proj>);

// How a member of a tuple is stored for sorting: as a copy if that is safe, or else by its address.
template <class Member>
using kept_member = std::conditional_t<cacheable<void, Member>, std::remove_cvref_t<Member>,
                                       const std::remove_reference_t<Member>*>;

// The projection that gives the Nth member back, however it was stored.
template <std::size_t Nth, class Member>
constexpr auto reader_of_kept() {
  using kept = part<Nth, kept_member<Member>>;
  if constexpr (cacheable<void, Member>) {
    return &kept::value;
  } else {
    return [](const kept& member) -> const auto& { return *member.value; };
  }
}

// A projection that returns a tuple is called once for each row, and the members are stored as a
// `type`. Sorting those by `reader()` gives the same order as sorting the tuples.
template <class Tuple, class Indices = std::make_index_sequence<std::tuple_size<Tuple>::value>>
struct unpacked;

template <class Tuple, std::size_t... Nth>
struct unpacked<Tuple, std::index_sequence<Nth...>> {
  template <std::size_t Which>
  using member = std::tuple_element_t<Which, Tuple>;

  static constexpr bool is_possible =
      ((cacheable<void, member<Nth>> || std::is_lvalue_reference_v<member<Nth>>) && ...);

  using type = parts<kept_member<member<Nth>>...>;
  static constexpr auto reader() { return foldsort::by(reader_of_kept<Nth, member<Nth>>()...); }

  static constexpr type of(const Tuple& key) {
    using std::get;
    if constexpr ((cacheable<void, member<Nth>> && ...)) {
      return {{get<Nth>(key)}...};
    } else {
      return {{keep<member<Nth>>(get<Nth>(key))}...};
    }
  }

private:
  template <class Member>
  static constexpr kept_member<Member> keep(const std::remove_reference_t<Member>& value) {
    if constexpr (cacheable<void, Member>) {
      return value;
    } else {
      return std::addressof(value);
    }
  }
};

template <class Comp, class Key>
concept unpackable = ordered_by_parts<Comp, Key> && is_tuple<Key> && unpacked<Key>::is_possible;

// Sets each of `keys` to the key of its row.
template <class Keys, class Rows, class Proj>
constexpr void project_each(Keys& keys, std::size_t size, Rows rows, Proj& proj) {
  if constexpr (member_of<Proj, row_in<Rows>>) {
    const auto member = proj;
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = rows[i].*member);
  } else if constexpr (std::is_member_pointer_v<Proj>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = detail::invoke(proj, rows[i]));
  } else {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = proj(rows[i]));
  }
}

// Sets each of `keys` to the members of the tuple that is its row's key.
template <class Keys, class Rows, class Proj>
constexpr void unpack_each(Keys& keys, std::size_t size, Rows rows, Proj& proj) {
  using members = unpacked<key_in<Rows, Proj>>;
  if constexpr (std::is_member_pointer_v<Proj>) {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = members::of(detail::invoke(proj, rows[i])));
  } else {
    FOLDSORT_DETAIL_FOR(i, size, keys.at[i] = members::of(proj(rows[i])));
  }
}

} // namespace foldsort::detail::constant
