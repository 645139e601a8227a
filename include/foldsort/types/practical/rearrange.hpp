// Reading a Hana Sequence and rebuilding it in another order. A hana::at for each element would
// instantiate several functions over the whole pack, so this goes through one hana::unpack.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/practical/lists.hpp>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/core/make.hpp>
#include <boost/hana/core/tag_of.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/unpack.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

template <class T>
concept mere_tag = std::is_empty_v<T> && std::is_trivially_default_constructible_v<T> &&
                   std::is_trivially_copyable_v<T> && !std::is_const_v<T>;

// A tuple of types or of constants has nothing to carry along: its type says it all.
template <class Xs>
struct is_tuple_of_tags : std::false_type {};

template <class... Ts>
struct is_tuple_of_tags<hana::tuple<Ts...>> : all_true<mere_tag<Ts>...> {};

template <class... Ts>
struct is_tuple_of_tags<hana::basic_tuple<Ts...>> : all_true<mere_tag<Ts>...> {};

template <class Xs>
concept tuple_of_tags = is_tuple_of_tags<std::remove_cvref_t<Xs>>::value;

struct name_references {
  template <class... Elements>
  constexpr pack<Elements&&...> operator()(Elements&&...) const {
    return {};
  }
};

template <class Xs, class Elements>
struct qualified_like;

template <class Xs, class... Ts>
struct qualified_like<Xs, pack<Ts...>> {
  template <class T>
  using member = std::conditional_t<std::is_const_v<std::remove_reference_t<Xs>>, const T, T>;
  using type = std::conditional_t<std::is_lvalue_reference_v<Xs>, pack<member<Ts>&...>,
                                  pack<member<Ts>&&...>>;
};

template <class Xs>
struct references {
  using type = decltype(hana::unpack(std::declval<Xs>(), name_references{}));
};

template <tuple_of_tags Xs>
struct references<Xs> : qualified_like<Xs, elements_t<std::remove_reference_t<Xs>>> {};

// The pack of references that unpacking an Xs yields.
template <class Xs>
using references_t = typename references<Xs>::type;

template <std::size_t Position, class Reference>
struct slot {
  Reference reference;
};

template <class Positions, class... References>
struct all_slots;

template <std::size_t... Position, class... References>
struct all_slots<std::index_sequence<Position...>, References...> : slot<Position, References>... {
};

template <std::size_t Position, class Reference>
constexpr Reference forward_slot(const slot<Position, Reference>& from) {
  return static_cast<Reference>(from.reference);
}

template <class Tag, class Positions>
struct make_rearranged;

template <class Tag, std::size_t... Position>
struct make_rearranged<Tag, std::index_sequence<Position...>> {
  template <class... Elements>
  constexpr auto operator()(Elements&&... elements) const {
    [[maybe_unused]] const all_slots<std::index_sequence_for<Elements...>, Elements&&...> all{
        {static_cast<Elements&&>(elements)}...};
    return hana::make<Tag>(detail::forward_slot<Position>(all)...);
  }
};

// A sequence of the same kind as `xs`, holding the elements at Positions.
template <class Positions, class Xs>
constexpr auto rearrange([[maybe_unused]] Xs&& xs) {
  if constexpr (tuple_of_tags<Xs>) {
    return pick_t<std::remove_reference_t<Xs>, Positions>{};
  } else {
    return hana::unpack(static_cast<Xs&&>(xs), make_rearranged<hana::tag_of_t<Xs>, Positions>{});
  }
}

} // namespace foldsort::types::detail
