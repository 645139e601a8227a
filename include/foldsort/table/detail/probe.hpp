// What a table can be searched by.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/text.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/view_of.hpp>

#include <string_view>
#include <type_traits>

namespace foldsort::detail {

template <class Comp, class Key, class Probe>
concept compares_directly = std::is_invocable_r_v<bool, const Comp&, const Key&, const Probe&> &&
                            std::is_invocable_r_v<bool, const Comp&, const Probe&, const Key&>;

template <class Key>
concept is_view = is_string_view<Key> || std::is_same_v<Key, view_t<Key>>;

// A view is measured once instead of at every step. 0.1 should find 0.1f, and '\xe9' the unsigned
// char 0xe9; but 300 should not find the unsigned char 44.
template <class Probe, class Key>
concept better_converted =
    is_view<Key> || (is_exception<Key> && !c_string<Key>) ||
    (std::is_integral_v<Key> && std::is_integral_v<Probe> && sizeof(Probe) <= sizeof(Key));

// As in std::map, a probe becomes a key unless the comparator is transparent.
template <class Probe, class Key, class Comp>
concept converts_first = !std::is_same_v<Probe, Key> && std::is_convertible_v<const Probe&, Key> &&
                         (better_converted<Probe, Key> || !requires {
                           typename Comp::is_transparent;
                         } || !compares_directly<Comp, Key, Probe>);

template <class Key, class Comp>
struct probing {
  using braced = Key; // What a braced list makes.

  template <class Probe>
  static constexpr bool takes =
      converts_first<Probe, Key, Comp> || compares_directly<Comp, Key, Probe>;

  // What a lookup compares the keys with.
  template <class Probe>
  static constexpr decltype(auto) prepare(const Probe& probe) {
    if constexpr (by_text<Comp, Key> && std::is_pointer_v<Key> && counted_text<Probe>) {
      return std::string_view(probe); // Which, unlike a string, can be compared with a null key.
    } else if constexpr (!converts_first<Probe, Key, Comp>) {
      return probe;
    } else if constexpr (is_view<Key>) {
      return detail::view_of<Key>(probe);
    } else {
      return static_cast<Key>(probe);
    }
  }

  template <class Probe>
  static constexpr bool is_before(const Comp& comp, const Key& key, const Probe& probe) {
    return detail::invoke(comp, key, probe);
  }
  template <class Probe>
  static constexpr bool is_after(const Comp& comp, const Key& key, const Probe& probe) {
    return detail::invoke(comp, probe, key);
  }
};

template <class Probe, class Probing>
concept probe_for = Probing::template takes<Probe>;

} // namespace foldsort::detail
