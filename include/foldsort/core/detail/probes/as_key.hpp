// Probes that the table's own comparator takes: as they were given, or converted to a key.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/key_kind.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/detail/probes/as_text.hpp>
#include <foldsort/core/detail/probes/maybe.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

template <class Held>
struct for_comparator {
  constexpr bool follows(auto&& comp, const auto& key) const {
    return detail::invoke(comp, key, value);
  }
  constexpr bool precedes(auto&& comp, const auto& key) const {
    return detail::invoke(comp, value, key);
  }
  Held value;
};

template <class Probe>
struct as_given : for_comparator<const Probe&> {
  constexpr explicit as_given(const Probe& given) : for_comparator<const Probe&>{given} {}
};

// A C array as a value.
template <class T>
using held = std::conditional_t<std::is_array_v<T>,
                                std::array<std::remove_extent_t<T>, std::extent_v<T>>, T>;

// The probe as a key. A C string goes through `view_of`, which checks its bounds and for null.
template <class Value, class Given>
constexpr held<Value> converted(const Given& given) {
  if constexpr (std::is_array_v<Value> && std::is_array_v<Given>) {
    return std::to_array(given);
  } else if constexpr (standard_string<Value> &&
                       (c_string<Given> || std::is_null_pointer_v<Given>)) {
    const auto view = detail::view_of<character_of<Value>>(given);
    return Value(view.data(), view.size());
  } else {
    return static_cast<held<Value>>(given);
  }
}

template <class Value>
struct as_key : for_comparator<held<Value>> {
  template <class Given>
    requires std::is_convertible_v<const Given&, held<Value>> || std::is_same_v<Given, Value>
  constexpr explicit as_key(const Given& given)
      : for_comparator<held<Value>>{detail::converted<Value>(given)} {}
};

// A key whose sort key is text, or a string class that is ordered by its own `<`.
template <class Order, class Value>
concept user_text = (ordered_by_sort_key<Order, Value> && standard_text<last_sort_key_t<Value>>) ||
                    (kind_of<Order, Value> == key_kind::opaque && counted_text<Value>);

// A probe for such a key. It becomes a key if it converts to one, and is otherwise kept as text.
// `Order` is the stateless order of ours that the table's comparator stands for.
template <class Order, class Value>
class as_key_or_text {
  using Text = last_sort_key_t<Value>;
  using Char = character_of<Text>;
  using Letters = decltype(as_text<Order, Text>::value);

public:
  template <class Given>
    requires std::is_convertible_v<const Given&, Value> || stands_for_text<Given, Char>
  constexpr explicit as_key_or_text(const Given& given) {
    if constexpr (!std::is_convertible_v<const Given&, Value>) {
      keep_text(given);
    } else if constexpr (c_string<Given> && stands_for_text<Given, Char>) {
      if (can_be_measured(given)) {
        key_.emplace(given);
      } else {
        keep_text(given);
      }
    } else {
      key_.emplace(given);
    }
  }

  // Calls `use` on the key, or else on the text.
  FOLDSORT_DETAIL_NO_FRAME constexpr auto visit(const auto& use) const {
    return key_.is_there ? use(key_.value) : use(letters_);
  }

  constexpr bool follows(const auto& /*comp*/, const Value& key) const {
    return key_.is_there ? Order{}(key, key_.value) : Order{}(comparable_with_text(key), letters_);
  }
  constexpr bool precedes(const auto& /*comp*/, const Value& key) const {
    return key_.is_there ? Order{}(key_.value, key) : Order{}(letters_, comparable_with_text(key));
  }

private:
  static constexpr bool compares_with_text =
      std::is_invocable_v<Order, const Value&, const Letters&> &&
      std::is_invocable_v<Order, const Letters&, const Value&>;

  // Whether the key's constructor can be trusted with this C string. An array must have a
  // terminator. Null goes to a string class as it would from std::map; for a sort key we report it
  // ourselves.
  template <class Given>
  static constexpr bool can_be_measured(const Given& given) {
    return !detail::lacks_terminator(given) && !(has_sort_key<Value> && detail::is_null(given));
  }

  // Keeps the probe as a view. If the key's class cannot be compared with a view, a key is also
  // made of the pointer and the length; but not an aggregate, whose members may mean anything.
  template <class Given>
  constexpr void keep_text(const Given& given) {
    letters_ = detail::text_for<Text>(given);
    if constexpr (!has_sort_key<Value> && !has_less<Value, Letters> &&
                  !std::is_aggregate_v<Value> &&
                  std::is_constructible_v<Value, const Char*, std::size_t>)
      key_.emplace(letters_.data(), letters_.size());
  }

  static constexpr decltype(auto) comparable_with_text(const Value& key) {
    if constexpr (compares_with_text) {
      return key;
    } else {
      return detail::view_of<Char>(key);
    }
  }

  maybe<Value> key_;
  Letters letters_{};
};

// Calls `use` on the text that a probe stands for, so that the directory can hash it.
template <class Held>
FOLDSORT_DETAIL_NO_FRAME constexpr auto with_text_of(const for_comparator<Held>& probe,
                                                     const auto& use) {
  return detail::with_last_sort_key(probe.value, use);
}
template <class Order, class Value>
FOLDSORT_DETAIL_NO_FRAME constexpr auto with_text_of(const as_key_or_text<Order, Value>& probe,
                                                     const auto& use) {
  return probe.visit([&](const auto& given) { return detail::with_last_sort_key(given, use); });
}

} // namespace foldsort::detail
