// The rule for probes. A number finds the key of the same value, and text the key with the same
// characters, whatever types hold them. Anything else is compared as it is if the table's order can
// do that, and is otherwise converted to the key, part by part if the key has parts.
//
// A lookup puts its probe into a *form*, which has two members:
//   follows(comp, key)    whether the probe goes after the key
//   precedes(comp, key)   whether the probe goes before the key
#pragma once

#include <foldsort/core/detail/probes/as_it_is.hpp>
#include <foldsort/core/detail/probes/usual_form.hpp>

namespace foldsort::detail {

template <class Comp, class Key, seeker Who, class Probe>
struct form_for;

// The form of a probe; or void, if it does not fit the key.
template <class Comp, class Key, seeker Who, class Probe>
using form_of =
    typename form_for<std::remove_const_t<Comp>, std::remove_const_t<Key>, Who, Probe>::type;

// The form of a probe whose parts Nth are the first parts of a key; or void.
template <class Comp, class Key, seeker Who, class Probe, bool IsAlone, std::size_t... Nth>
consteval auto choose_parts(std::index_sequence<Nth...>) {
  constexpr std::size_t count = sizeof...(Nth);
  if constexpr (ordered_by_parts<Comp, Key> && count != 0 && count <= part_count<Key> &&
                (count == part_count<Key> || Who == seeker::index)) {
    return []<class... Forms>(std::type_identity<Forms>...) {
      using form = as_typed_parts<Comp, Key, IsAlone, std::index_sequence<Nth...>, Forms...>;
      return std::type_identity<std::conditional_t<(std::is_void_v<Forms> || ...), void, form>>{};
    }(std::type_identity<form_of<nth_order<Comp, Key, Nth>, part_t<Key, Nth>,
                                 detail::within(Who, Nth + 1 == count),
                                 part_of_probe_t<IsAlone, Nth, Probe>>>{}...);
  } else {
    return std::type_identity<void>{};
  }
}

template <class Comp, class Key, seeker Who, class Probe, bool IsAlone>
using parts_form = typename decltype(detail::choose_parts<Comp, Key, Who, Probe, IsAlone>(
    std::make_index_sequence<IsAlone ? 1 : part_count<Probe>>{}))::type;

template <class Comp, class Key, seeker Who, class Probe>
consteval auto choose_form() {
  using std::type_identity, std::is_void_v;
  using Usual = typename usual<Comp, Key, Who>::form;
  if constexpr (std::is_same_v<Probe, Usual>) {
    return type_identity<const Usual&>{}; // It was a braced list.
  } else if constexpr (simply_converts<Probe, Key>) {
    return type_identity<as_given<Key>>{};
  } else if constexpr (detail::is_left_to_comparator<Comp, Key, Probe, Usual>()) {
    return type_identity<as_given<passed_as<Comp, Key, Probe>>>{};
  } else if constexpr (!is_void_v<parts_form<Comp, Key, Who, Probe, false>>) {
    return type_identity<parts_form<Comp, Key, Who, Probe, false>>{};
  } else if constexpr (!ordered_by_parts<Comp, Key> && std::is_convertible_v<const Probe&, Usual>) {
    return type_identity<Usual>{};
  } else if constexpr (makes_key<Probe, Key>) {
    return type_identity<as_given<held<Key>>>{};
  } else if constexpr (!is_void_v<parts_form<Comp, Key, Who, Probe, true>>) {
    return type_identity<parts_form<Comp, Key, Who, Probe, true>>{};
  } else {
    using form = as_given<passed_as<Comp, Key, Probe>>;
    return type_identity<std::conditional_t<compares_directly<Comp, Key, Probe>, form, void>>{};
  }
}

template <class Comp, class Key, seeker Who, class Probe>
struct form_for : decltype(detail::choose_form<Comp, Key, Who, Probe>()) {};

// What a table can be searched by.
template <class Key, class Comp, seeker Who = seeker::map>
struct probing {
  // NOLINTNEXTLINE(modernize-use-transparent-functors): Comp is the user's.
  using braced = typename usual<std::remove_const_t<Comp>, std::remove_const_t<Key>, Who>::listed;
  template <class Probe>
  using form = form_of<Comp, Key, Who, Probe>;
};

template <class Probe, class Probing>
concept probe_for = !std::is_void_v<typename Probing::template form<Probe>>;

} // namespace foldsort::detail
