// What a braced list becomes when the key has several parts.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/probes/as_whole_tuple.hpp>
#include <foldsort/core/detail/probes/leading_parts.hpp>
#include <foldsort/core/detail/probes/maybe.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// The values in a braced list, as one key.
template <class... Given>
using listed_parts = composite_key<false, const Given&...>;

// A parameter that is a pointer, but a worse match than a template's. Otherwise a character array
// would decay to it, and lose its bound.
template <class Pointer>
struct second_best {
  constexpr second_best(Pointer given = nullptr) : pointer(given) {}
  constexpr operator const Pointer&() const { return pointer; }
  Pointer pointer;
};

template <class Part>
using part_parameter = std::conditional_t<std::is_pointer_v<Part>, second_best<Part>, Part>;

template <class Key, class... Given>
concept list_makes_tuple = is_tuple<Key> && requires(void (&take)(const Key&), Given&&... given) {
  take({static_cast<Given&&>(given)...});
};

template <class Comp, class Key, bool NeedsAll, class = std::make_index_sequence<part_count<Key>>>
class braced_probe;

// It holds the forms of its parts; or else a whole key, if only the tuple can make sense of the
// list, or if the tuple has an order of its own.
template <class Comp, class Key, bool NeedsAll, std::size_t... Nth>
class braced_probe<Comp, Key, NeedsAll, std::index_sequence<Nth...>> {
  template <inner_tuples Inner, class... Given>
  using matching = part_matching<Inner, Comp, Key, listed_parts<std::remove_cvref_t<Given>...>>;

  template <inner_tuples Inner, class... Given>
  static constexpr bool fits = matching<Inner, Given...>::template fits<NeedsAll, true>;

  template <class... Given>
  static constexpr bool makes_whole_key =
      list_makes_tuple<Key, Given...> || (is_tuple<Key> && sizeof...(Given) == sizeof...(Nth) &&
                                          std::is_constructible_v<Key, Given...>);

  template <class... Given>
  static constexpr bool goes_by_parts =
      (fits<inner_tuples::split, Given...> || fits<inner_tuples::whole, Given...>) &&
      (ordered_by_parts<Comp, Key> || !makes_whole_key<Given...>);

public:
  template <class... Given>
    requires(sizeof...(Given) != 0) && goes_by_parts<const Given&...>
  constexpr braced_probe(const Given&... given) {
    set_parts(given...);
  }

  // Such as `{std::piecewise_construct, ...}`.
  template <class... Given>
    requires(sizeof...(Given) != 0) && makes_whole_key<Given...> && (!goes_by_parts<Given...>)
  constexpr braced_probe(Given&&... given) {
    whole_key_.emplace(std::in_place, static_cast<Given&&>(given)...);
  }

  // For a list in which a part is itself braced, and so has no type to deduce.
  constexpr braced_probe(const part_parameter<part_t<Key, Nth>>&... given) {
    if constexpr (ordered_by_parts<Comp, Key>) {
      set_parts(static_cast<const part_t<Key, Nth>&>(given)...);
    } else {
      whole_key_.emplace(std::in_place, static_cast<const part_t<Key, Nth>&>(given)...);
    }
  }

  // In an index, `{}` gives no part, and so matches every row.
  constexpr braced_probe()
    requires(!NeedsAll)
  {
    if constexpr (!ordered_by_parts<Comp, Key>) whole_key_.emplace(std::in_place);
  }
  constexpr braced_probe(const Key& key = {})
    requires NeedsAll
  {
    if constexpr (ordered_by_parts<Comp, Key>) {
      set_parts(key);
    } else {
      whole_key_.emplace(key);
    }
  }

  constexpr bool follows(const Comp& comp, const Key& key) const {
    return whole_key_.is_there ? whole_key_.value.follows(comp, key)
                               : (is_split_ ? split_.side_of(key) : unsplit_.side_of(key)) < 0;
  }
  constexpr bool precedes(const Comp& comp, const Key& key) const {
    return whole_key_.is_there ? whole_key_.value.precedes(comp, key)
                               : (is_split_ ? split_.side_of(key) : unsplit_.side_of(key)) > 0;
  }

private:
  using split_columns = split_into_columns<inner_tuples::split, Comp, Key>;
  using whole_columns = split_into_columns<inner_tuples::whole, Comp, Key>;

  template <class... Given>
  constexpr void set_parts(const Given&... given) {
    const listed_parts<Given...> list{{{given}...}};
    if constexpr (fits<inner_tuples::split, Given...>) {
      matching<inner_tuples::split, Given...>::set(split_, list);
    } else {
      matching<inner_tuples::whole, Given...>::set(unsplit_, list);
      is_split_ = false;
    }
  }

  bool is_split_ = true;
  leading_parts<split_columns> split_;
  leading_parts<
      std::conditional_t<std::is_same_v<split_columns, whole_columns>, plan<>, whole_columns>>
      unsplit_;
  maybe<std::conditional_t<is_tuple<Key>, as_whole_tuple<Key>, no_probe>> whole_key_;
};

} // namespace foldsort::detail
