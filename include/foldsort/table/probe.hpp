// What a table can be searched by.
#pragma once

#include <foldsort/core/failure.hpp>
#include <foldsort/core/text.hpp>

#include <type_traits>

namespace foldsort::detail {

template <class Comp, class Key, class Probe>
concept compares_directly = std::is_invocable_r_v<bool, const Comp&, const Key&, const Probe&> &&
                            std::is_invocable_r_v<bool, const Comp&, const Probe&, const Key&>;

// As in std::map, unless the comparator is transparent. Even then, making a string view measures
// the text once instead of at every step, and the probe 0.1 should find the key 0.1f.
template <class Probe, class Key, class Comp>
concept converts_first = !std::is_same_v<Probe, Key> && std::is_convertible_v<const Probe&, Key> &&
                         (is_string_view<Key> || std::is_floating_point_v<Key> || !requires {
                           typename Comp::is_transparent;
                         } || !compares_directly<Comp, Key, Probe>);

template <class Probe, class Key, class Comp>
concept probe_for = converts_first<Probe, Key, Comp> || compares_directly<Comp, Key, Probe>;

[[noreturn]] inline void lookup_by_null_string() { fail("lookup: the C string is null"); }

// What a lookup compares the keys with.
template <class Key, class Comp, class Probe>
constexpr decltype(auto) prepared(const Probe& probe) {
  if constexpr (converts_first<Probe, Key, Comp>) {
    if constexpr (is_string_view<Key> && std::is_pointer_v<Probe>)
      if (probe == nullptr) lookup_by_null_string();
    return static_cast<Key>(probe);
  } else {
    return probe;
  }
}

} // namespace foldsort::detail
