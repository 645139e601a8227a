// Bisection over a number of rows that is known at compile time.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/text.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// How many of N rows satisfy `is_before`, given that those come first. Every search takes the same
// steps, and arithmetic stands in for the branch that a processor would mispredict half the time.
template <std::size_t N, class Row, class Predicate>
constexpr std::size_t count_before(const Row* rows, Predicate is_before) {
  if constexpr (N == 0) {
    return 0;
  } else {
    std::size_t first = 0;
    for (std::size_t length = N; length > 1; length -= length / 2)
      first += length / 2 * static_cast<std::size_t>(is_before(rows[first + length / 2 - 1]));
    return first + static_cast<std::size_t>(is_before(rows[first]));
  }
}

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
