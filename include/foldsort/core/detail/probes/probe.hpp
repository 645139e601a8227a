// How a probe meets a key: a lookup finds a row exactly if its key has the probe's value, and reads
// text only within its bounds.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/probes/as_text.hpp>
#include <foldsort/table/detail/probes/parts_probe.hpp>
#include <foldsort/table/detail/probes/wanted.hpp>

#include <type_traits>

namespace foldsort::detail {

template <class Comp>
concept transparent = requires { typename Comp::is_transparent; };

// A probe that brings an operator< of its own is left to that.
template <class Probe, class Key, class Comp>
concept meets_as_text = by_text<Comp, Key> &&
                        (texts<Key, Probe> || (converts_to_text<Probe, character_of<Key>> &&
                                               (standard_view<Key> || !has_own_less<Key, Probe>)));

template <class Probe, class Key, class Comp>
concept meets_as_number = by_rank<Comp, Key> && transparent<Comp> && stands_for_integer<Key> &&
                          stands_for_number<Probe> && !std::is_same_v<Probe, Key> &&
                          !no_wider<Probe, Key> && !has_own_less<Key, Probe>;

// A prepared probe that is compared, and hashed, as the integer that it is.
template <class Probe, class Key, class Comp>
concept integer_probe = by_integer<Comp, Key> && (std::is_same_v<Probe, Key> ||
                                                  (integer<Probe> && !has_own_less<Key, Probe>));

template <class Probe, class Key, class Comp>
concept compares_directly = std::is_invocable_r_v<bool, const Comp&, const Key&, const Probe&> &&
                            std::is_invocable_r_v<bool, const Comp&, const Probe&, const Key&>;

// As in std::map, a probe becomes a key unless the comparator is transparent. It does so anyway
// where it then needs measuring only once, or where 0.1 should find 0.1f.
template <class Probe, class Key, class Comp>
concept converts_first =
    !std::is_same_v<Probe, Key> && std::is_convertible_v<const Probe&, Key> &&
    (!transparent<Comp> || standard_view<Key> || no_wider<Probe, Key> ||
     (is_exception<Key> && !c_string<Key>) || !compares_directly<Probe, Key, Comp>);

// What a braced list makes.
template <class Key, class Comp, bool Whole>
struct braced_probe : std::type_identity<held<Key>> {};
template <class Key, class Comp, bool Whole>
  requires by_text<Comp, Key> && std::is_array_v<Key>
struct braced_probe<Key, Comp, Whole> : std::type_identity<view_t<Key>> {};
template <class Key, class Comp, bool Whole>
  requires by_several<Comp, Key>
struct braced_probe<Key, Comp, Whole> : std::type_identity<parts_probe<Comp, Key, Whole>> {};

template <class Key, class Comp, bool Whole = true>
struct probing {
  using braced = typename braced_probe<Key, Comp, Whole>::type;

  // What a lookup compares the keys with; or nothing, if the probe is of no use.
  template <class Probe>
  static constexpr decltype(auto) prepare(const Probe& probe) {
    // NOLINTBEGIN(bugprone-branch-clone): the order of the branches is the rule.
    if constexpr (by_text<Comp, Key> && std::is_pointer_v<Key> && c_string<Probe> &&
                  texts<Key, Probe>) {
      return probe; // Two C strings can be compared without measuring them.
    } else if constexpr (meets_as_text<Probe, Key, Comp>) {
      return detail::text_for<Key>(probe);
    } else if constexpr (meets_as_number<Probe, Key, Comp> && stands_for_integer<Probe>) {
      return static_cast<promoted<Probe>>(probe);
    } else if constexpr (meets_as_number<Probe, Key, Comp>) {
      return wanted<own_order<Comp, Key>, Key>(probe);
    } else if constexpr (std::is_same_v<Probe, Key> || std::is_same_v<Probe, braced>) {
      return probe;
    } else if constexpr (meets_by_parts<Probe>) {
      return braced(probe);
    } else if constexpr (converts_first<Probe, Key, Comp> && is_standard_string<Key> &&
                         (c_string<Probe> || std::is_null_pointer_v<Probe>)) {
      return Key(detail::view_of<character_of<Key>>(probe));
    } else if constexpr (converts_first<Probe, Key, Comp>) {
      return static_cast<Key>(probe);
    } else if constexpr (compares_directly<Probe, Key, Comp>) {
      return probe;
    }
    // NOLINTEND(bugprone-branch-clone)
  }

  // Whether a key comes before a prepared probe, or else After it.
  template <bool After, class Probe>
  static constexpr bool is_beside(const Comp& comp, const Key& key, const Probe& probe) {
    using order = own_order<Comp, Key, falling<Comp, Key> != After>;
    if constexpr (has_sides<Probe>) {
      return After ? probe.side(key) > 0 : probe.side(key) < 0;
    } else if constexpr (by_text<Comp, Key> && texts<Key, Probe>) {
      return order{}(key, probe);
    } else if constexpr (integer_probe<Probe, Key, Comp> && !std::is_same_v<Probe, Key>) {
      return order{}(static_cast<promoted<Key>>(key), probe);
    } else if constexpr (After) {
      return detail::invoke(comp, probe, key);
    } else {
      return detail::invoke(comp, key, probe);
    }
  }

private:
  template <class Probe>
  static constexpr bool meets_by_parts = requires {
    requires by_several<Comp, Key>;
    requires fits_columns<plan_for<Comp, Key>, Whole, plan_for<less_fn, Probe>>;
  };

  template <class Probe>
  static constexpr bool has_sides = std::is_same_v<Probe, parts_probe<Comp, Key, Whole>> ||
                                    std::is_same_v<Probe, wanted<own_order<Comp, Key>, Key>>;
};

template <class Probe, class Probing>
concept probe_for = !std::is_void_v<decltype(Probing::prepare(std::declval<const Probe&>()))>;

} // namespace foldsort::detail
