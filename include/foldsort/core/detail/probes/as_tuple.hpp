// A probe for a pair or a tuple that only the comparator can order. It is converted to a key part
// by part, so that a number which its part cannot hold misses.
#pragma once

#include <foldsort/core/detail/probes/as_number.hpp>

namespace foldsort::detail {

template <class Key, class = std::make_index_sequence<part_count<Key>>>
inline constexpr bool tuple_with_numbers = false;
template <is_tuple Key, std::size_t... Nth>
inline constexpr bool tuple_with_numbers<Key, std::index_sequence<Nth...>> =
    (number<part_t<Key, Nth>> || ...) && std::is_copy_assignable_v<Key> && !has_sort_key<Key>;

// `Listed` takes the probe apart.
template <class Key, class Listed, class = std::make_index_sequence<part_count<Key>>>
class as_tuple;
template <class Key, class Listed, std::size_t... Nth>
class as_tuple<Key, Listed, std::index_sequence<Nth...>> : public Listed {
public:
  using Listed::Listed;

  constexpr bool is_exact() const { return ((form<Nth>().excess == 0) && ...); }
  constexpr bool follows(auto&& comp, const Key& key) const {
    const Key sought = whole();
    return is_exact() ? detail::invoke(comp, key, sought) : !precedes(comp, key);
  }
  constexpr bool precedes(auto&& comp, Key key) const {
    using std::get;
    Key sought = whole();
    (tell_apart(get<Nth>(key), get<Nth>(sought), form<Nth>()), ...);
    return detail::invoke(comp, std::as_const(sought), std::as_const(key));
  }

private:
  template <std::size_t Which>
  constexpr const auto& form() const {
    return detail::value_in<Which>(this->forms).value;
  }
  constexpr Key whole() const { return Key(form<Nth>().value...); }

  // Where a part ties only because the probe's was rounded, 0 and 1 stand in for the two.
  template <class Part>
  static constexpr void tell_apart(Part& own, Part& sought, const auto& probe) {
    if constexpr (number<Part>) {
      if (probe.excess != 0 && detail::compare<less_fn>(own, sought) == 0)
        own = static_cast<Part>(probe.excess < 0), sought = static_cast<Part>(probe.excess > 0);
    }
  }
};

} // namespace foldsort::detail
