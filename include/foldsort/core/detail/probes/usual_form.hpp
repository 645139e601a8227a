// The form that a key gives to most probes. Its constructors say which probes fit.
#pragma once

#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/probes/as_key.hpp>
#include <foldsort/core/detail/probes/as_number.hpp>
#include <foldsort/core/detail/probes/as_parts.hpp>
#include <foldsort/core/detail/probes/as_text.hpp>
#include <foldsort/core/detail/probes/as_tuple.hpp>

namespace foldsort::detail {

// An index also takes just the first few parts of a key. In a check, a null C string is no failure.
enum class seeker { map, index, check };

// Only the last part that a probe has may lack parts of its own, or its rows would lie apart.
constexpr seeker within(seeker who, bool is_last) {
  return who == seeker::index && !is_last ? seeker::map : who;
}

// `listed` is what a braced list makes.
template <class Form, class Listed = Form>
struct usual_is {
  using form = Form;
  using listed = Listed;
};

template <class Key>
using converted =
    std::conditional_t<number<Key>, usual_is<as_number<Key>>, usual_is<as_key<Key>, held<Key>>>;

template <class Comp, class Key, seeker Who>
struct usual;

template <class Comp, class Key, seeker Who, std::size_t... Nth>
consteval auto choose_usual(std::index_sequence<Nth...>) {
  constexpr bool may_be_null = Who == seeker::check || std::is_pointer_v<Key>;
  if constexpr (unscoped_enum<Key> && ordered_as_number<Comp, Key>) {
    return usual_is<as_number<Key, own_integer<Key>>>{};
  } else if constexpr (ordered_as_text<Comp, Key>) {
    return usual_is<as_text<own_order<Comp, Key>, Key, may_be_null>>{};
  } else if constexpr (ordered_as_text<Comp, compared_as<Comp, Key>>) {
    return usual_is<as_key_or_text<own_order<Comp, Key>, Key, may_be_null>, Key>{};
  } else if constexpr (ordered_by_parts<Comp, Key>) {
    constexpr seeker inner = detail::within(Who, sizeof...(Nth) == 1);
    using form = as_listed_parts<Comp, Key, Who != seeker::index,
                                 usual<nth_order<Comp, Key, Nth>, part_t<Key, Nth>, inner>...>;
    using first = usual<nth_order<Comp, Key, 0>, part_t<Key, 0>, inner>; // For `descending`.
    return usual_is<form, std::conditional_t<sizeof...(Nth) == 1, typename first::listed, form>>{};
  } else if constexpr (tuple_with_numbers<Key>) {
    using listed = as_listed_parts<Comp, Key, true, converted<part_t<Key, Nth>>...>;
    return usual_is<as_tuple<Key, listed>>{};
  } else {
    return converted<Key>{};
  }
}

template <class Comp, class Key, seeker Who>
struct usual
    : decltype(detail::choose_usual<Comp, Key, Who>(std::make_index_sequence<part_count<Key>>{})) {
};

} // namespace foldsort::detail
