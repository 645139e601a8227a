// Which probes the comparator gets just as the user gave them.
#pragma once

#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/probes/as_key.hpp>
#include <foldsort/core/detail/probes/as_number.hpp>

namespace foldsort::detail {

template <class Comp, class Key, class Passed>
concept takes_both_ways = std::is_invocable_r_v<bool, const Comp&, const Key&, Passed> &&
                          std::is_invocable_r_v<bool, const Comp&, Passed, const Key&>;

// An array may lack its terminator. So it goes as a view, or else as a C string that is checked.
template <class Comp, class Key, class Probe>
struct passing : std::conditional<std::is_scalar_v<Probe>, Probe, const Probe&> {};
template <class Comp, class Key, character Char, std::size_t N>
  requires(!std::is_array_v<Key>)
struct passing<Comp, Key, Char[N]> {
  using view = std::basic_string_view<Char>;
  using type = std::conditional_t<requires {
    requires natural<Comp, Key> && takes_both_ways<Comp, Key, const view&>;
  }, view, const Char*>;
};

template <class Comp, class Key, class Probe>
using passed_as = typename passing<Comp, Key, Probe>::type;

template <class Comp, class Key, class Probe>
concept compares_directly = takes_both_ways<Comp, Key, const passed_as<Comp, Key, Probe>&>;

// Whether a user's comparator loses nothing of two numbers: it has an overload for just them; or
// it is a template, which takes no braces, and one type holds them both.
template <class Comp, class Key, class Probe, class Common = std::common_type_t<Key, Probe>>
concept loses_nothing =
    requires(const Comp& comp, Key key, Probe probe) { comp({key}, {probe}); } ||
    (!requires(const Comp& comp, Key key) { comp({key}, {key}); } && fits_in<Key, Common> &&
     fits_in<Probe, Common>);

// As in std::map, only a transparent comparator is offered anything but a key.
template <class Comp, class Key, class Probe, class Usual>
consteval bool is_left_to_comparator() {
  if constexpr (std::is_same_v<Probe, Key>) {
    return std::is_pointer_v<Key> || !ordered_as_text<Comp, Key>;
  } else if constexpr (!requires { typename Comp::is_transparent; } ||
                       (our_order<Comp> && may_be_cut<Probe, Key>)) {
    return false;
  } else if constexpr (ordered_by_parts<Comp, Key>) {
    return has_less_or_member_three_way<Probe, Key> && compares_directly<Comp, Key, Probe>;
  } else if constexpr (kind_of<Comp, Key> != key_kind::opaque) {
    return (!std::is_convertible_v<const Probe&, Usual> ||
            (has_sort_key<Probe> && !has_sort_key<Key>)) &&
           compares_directly<Comp, Key, Probe>;
  } else if constexpr (number<Key> && number<Probe>) {
    return requires {
      requires loses_nothing<Comp, Key, Probe> && compares_directly<Comp, Key, Probe>;
    };
  } else {
    return requires {
      requires !(standard_string<Key> && makes_key<Probe, Key> &&
                 (standard_view<Key> || array_length<Probe> != 0));
      requires compares_directly<Comp, Key, Probe>;
    };
  }
}

} // namespace foldsort::detail
