// How a probe meets one column. A whole key is a column too, so this is decided here alone.
//
// `Value` is the type of the column. A *natural* comparator is one whose order we know
// (key_kind.hpp).
//
// The probe is put into a *form*, once for each lookup. Every form has two members:
//   follows(comp, key)    whether the probe goes after the key
//   precedes(comp, key)   whether the probe goes before the key
#pragma once

#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/operators.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/probes/as_key.hpp>
#include <foldsort/core/detail/probes/as_number.hpp>
#include <foldsort/core/detail/probes/as_text.hpp>

#include <type_traits>

namespace foldsort::detail {

// A form for code that must compile, but never runs.
struct no_probe {
  static constexpr bool follows(const auto& /*comp*/, const auto& /*key*/) { return false; }
  static constexpr bool precedes(const auto& /*comp*/, const auto& /*key*/) { return false; }
};

template <class Comp>
concept transparent = requires { typename Comp::is_transparent; };

template <class Comp, class Value>
consteval auto choose_usual_form() {
  constexpr bool is_known = natural<Comp, Value> && transparent<Comp>;
  if constexpr (is_known && ordered_as_number<Comp, Value> && stands_for_integer<Value>) {
    return std::type_identity<as_number<own_order<Comp, Value>, Value>>{}; // An integer or an enum.
  } else if constexpr (ordered_as_text<Comp, Value>) {
    return std::type_identity<as_text<own_order<Comp, Value>, Value>>{};
  } else if constexpr (is_known && user_text<Comp, Value>) {
    // Such as an llvm::StringRef.
    return std::type_identity<as_key_or_text<own_order<Comp, Value>, Value>>{};
  } else if constexpr (one_of<Comp, three_way_less, mirrored<three_way_less>> &&
                       counted_text<Value>) {
    // A user's string inside a pair.
    return std::type_identity<as_key_or_text<Comp, Value>>{};
  } else {
    return std::type_identity<as_key<Value>>{};
  }
}

// The form that a column gives to every probe that has no `<` of its own with the key.
template <class Comp, class Value>
using usual_form = typename decltype(detail::choose_usual_form<Comp, Value>())::type;

template <class Comp, class Value, class Probe>
concept compares_directly = !ordered_by_sort_key<Comp, Value> &&
                            std::is_invocable_r_v<bool, const Comp&, const Value&, const Probe&> &&
                            std::is_invocable_r_v<bool, const Comp&, const Probe&, const Value&>;

// These keys convert a probe whatever else could compare it. A view is then measured only once, and
// 0.1 finds 0.1f.
template <class Value, class Probe>
concept always_converts =
    std::is_convertible_v<const Probe&, Value> &&
    ((resembles_standard_string<Value> && !owns_text<Value>) || no_wider<Probe, Value> ||
     (has_special_order<Value> && !c_string<Value>));

// Whether the comparator gets the user's own probe, as it would from std::map. The `requires`
// blocks stop at the first false line, so that no comparator is instantiated needlessly.
template <class Comp, class Value, class Probe, bool IsWholeKey>
consteval bool is_left_to_comparator() {
  if constexpr (!transparent<Comp> || always_converts<Value, Probe>) {
    return false;
  } else if constexpr (ordered_as_text<Comp, Value>) {
    return requires {
      requires has_operator_for_text<Probe, Value> && compares_directly<Comp, Value, Probe>;
    };
  } else if constexpr (natural<Comp, Value> && user_text<Comp, Value> && standard_text<Probe>) {
    // An array may lack a terminator, so it is not handed over as it is, unless nothing but the
    // key's own operator could take it.
    return compares_directly<Comp, Value, Probe> && has_less<Value, Probe> &&
           (!std::is_array_v<Probe> || (!std::is_convertible_v<const Probe&, Value> &&
                                        has_operator_for_text<Value, const pointee<Probe>*>));
  } else {
    return requires {
      requires(IsWholeKey && !ordered_as_number<Comp, Value>) || has_operator<Value, Probe>;
      requires compares_directly<Comp, Value, Probe>;
    };
  }
}

// Whether a probe can be compared as it is: it is a key, or both are C strings. Other text must
// have its length taken first.
template <class Comp, class Value, class Probe>
concept needs_no_work = (!ordered_as_text<Comp, Value> && std::is_same_v<Probe, Value>) ||
                        (ordered_as_text<Comp, Value> && std::is_pointer_v<Value> &&
                         c_string<Probe> && same_characters<Value, Probe>);

// The first of these that applies.
template <class Comp, class Value, class Probe, bool IsWholeKey>
consteval auto choose_form() {
  // NOLINTBEGIN(bugprone-branch-clone)
  if constexpr (needs_no_work<Comp, Value, Probe>) {
    return std::type_identity<as_given<Probe>>{};
  } else if constexpr (detail::is_left_to_comparator<Comp, Value, Probe, IsWholeKey>()) {
    return std::type_identity<as_given<Probe>>{}; // A point, for keys that are intervals.
  } else if constexpr (!no_wider<Probe, Value> &&
                       std::is_constructible_v<usual_form<Comp, Value>, const Probe&>) {
    return std::type_identity<usual_form<Comp, Value>>{}; // A double, for ints.
  } else if constexpr (std::is_convertible_v<const Probe&, Value>) {
    return std::type_identity<as_key<Value>>{}; // A short, for ints.
  } else if constexpr (compares_directly<Comp, Value, Probe>) {
    return std::type_identity<as_given<Probe>>{}; // Only the comparator can take it.
  } else {
    return std::type_identity<void>{};
  }
  // NOLINTEND(bugprone-branch-clone)
}

// The form of this probe; or void, if the column has no use for it.
template <class Comp, class Value, class Probe, bool IsWholeKey>
using form_of = typename decltype(detail::choose_form<Comp, Value, Probe, IsWholeKey>())::type;

} // namespace foldsort::detail
