// How a probe meets a key: a lookup finds a row exactly if its key has the probe's value, and reads
// text only within its bounds.
#pragma once

#include <foldsort/core/detail/explain.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/probes/braced_probe.hpp>
#include <foldsort/core/detail/probes/column_probe.hpp>
#include <foldsort/core/detail/probes/leading_parts.hpp>

#include <type_traits>

namespace foldsort::detail {

// A map NeedsAll the parts of a key, where an index also takes the first few.
template <class Key, class Comp, bool NeedsAll = true>
class probing {
  // A pair takes a probe in parts even if it has an operator of its own.
  static constexpr bool has_parts =
      ordered_by_parts<Comp, Key> || (is_tuple<Key> && natural<Comp, Key> && !has_sort_key<Key>);

  template <class Probe>
  static constexpr bool becomes_whole_tuple = requires {
    requires has_parts && !ordered_by_parts<Comp, Key> && is_tuple<Probe>;
    requires !std::is_same_v<Probe, Key> && !has_less_or_member_three_way<Key, Probe>;
    requires std::is_constructible_v<as_whole_tuple<Key>, const Probe&>;
  };

  static consteval auto choose_braced() {
    if constexpr (has_parts) {
      return std::type_identity<braced_probe<Comp, Key, NeedsAll>>{};
    } else if constexpr (ordered_as_text<Comp, Key> && std::is_array_v<Key>) {
      return std::type_identity<view_t<Key>>{};
    } else {
      return std::type_identity<held<Key>>{};
    }
  }

  template <inner_tuples Inner, class Probe>
  static constexpr bool fits = requires {
    requires has_parts && !std::is_same_v<Probe, Key>;
    requires ordered_by_parts<Comp, Key> || std::is_void_v<form_of<Comp, Key, Probe, true>>;
    requires part_matching<Inner, Comp, Key, Probe>::template fits<NeedsAll, false>;
  };

public:
  // What a braced list makes.
  using braced = typename decltype(choose_braced())::type;

  // It is public only because Clang 16 would refuse it to the users of `form`.
  template <class Probe>
  static consteval auto choose() {
    using enum inner_tuples;
    if constexpr (has_parts && std::is_same_v<Probe, braced>) {
      return std::type_identity<const Probe&>{};
    } else if constexpr (becomes_whole_tuple<Probe>) {
      return std::type_identity<as_whole_tuple<Key>>{};
    } else if constexpr (fits<split, Probe>) {
      return std::type_identity<as_parts<part_matching<split, Comp, Key, Probe>>>{};
    } else if constexpr (fits<whole, Probe>) {
      return std::type_identity<as_parts<part_matching<whole, Comp, Key, Probe>>>{};
    } else {
      return std::type_identity<form_of<Comp, Key, Probe, true>>{};
    }
  }

  // The form that a lookup puts a probe into; or void, if the probe is of no use.
  template <class Probe>
  using form = typename decltype(choose<Probe>())::type;

  template <class Probe>
  static constexpr bool has_wrong_characters = requires {
    requires std::is_void_v<form<Probe>>;
    requires standard_text<compared_as<Comp, Key>> && stands_for_any_text<Probe>;
    requires !stands_for_text<Probe, character_of<compared_as<Comp, Key>>>;
  };
};

template <class Probe, class Probing>
concept probe_for =
    (detail::demand(!Probing::template has_wrong_characters<Probe>,
                    "foldsort: the probe and the keys have different character types")) &&
    !std::is_void_v<typename Probing::template form<Probe>>;

} // namespace foldsort::detail
