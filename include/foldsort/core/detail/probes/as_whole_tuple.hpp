// A probe that has all the parts of a pair or a tuple, as one key for the comparator. It serves a
// key with an order of its own, which must not be compared part by part.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/probes/as_number.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

template <class Key, class Indices = std::make_index_sequence<part_count<Key>>>
class as_whole_tuple;

template <class Key, std::size_t... Nth>
class as_whole_tuple<Key, std::index_sequence<Nth...>> {
  template <class... Given>
  static constexpr bool has_each_part = requires {
    requires sizeof...(Given) == sizeof...(Nth);
    requires std::is_constructible_v<Key, const Given&...>;
  };

public:
  // From the arguments of any of the key's constructors.
  template <class... Given>
  constexpr explicit as_whole_tuple(std::in_place_t, Given&&... given)
      : key_(make(static_cast<Given&&>(given)...)) {}

  template <is_tuple Probe>
    requires(part_count<Probe> == sizeof...(Nth)) && has_each_part<part_t<Probe, Nth>...>
  constexpr explicit as_whole_tuple(const Probe& probe) : key_(make(part_path<Nth>{}(probe)...)) {}

  constexpr bool follows(const auto& comp, const Key& key) const {
    return excess_ > 0 ? !detail::invoke(comp, key_, key) : detail::invoke(comp, key, key_);
  }
  constexpr bool precedes(const auto& comp, const Key& key) const {
    return excess_ < 0 ? !detail::invoke(comp, key, key_) : detail::invoke(comp, key_, key);
  }

private:
  template <class... Given>
  constexpr Key make(Given&&... given) {
    if constexpr (sizeof...(Given) == sizeof...(Nth)) {
      return Key{exactly<part_t<Key, Nth>>(static_cast<Given&&>(given))...};
    } else {
      return Key(static_cast<Given&&>(given)...);
    }
  }

  // A number that the part cannot hold, such as 1.5 for an int, becomes the nearest that it can.
  template <class Part, class Given>
  constexpr decltype(auto) exactly(Given&& given) {
    if constexpr (std::is_integral_v<Part> && std::is_arithmetic_v<std::remove_cvref_t<Given>>) {
      const as_number<less_fn, Part> number(given);
      const auto nearest = static_cast<Part>(number.value);
      if (excess_ == 0)
        excess_ = nearest == number.value ? number.excess : nearest < number.value ? 1 : -1;
      return Part{nearest};
    } else {
      return static_cast<Given&&>(given);
    }
  }

  int excess_ = 0; // Which side of `key_` the probe is on, if a number was changed. It then misses.
  Key key_;
};

} // namespace foldsort::detail
