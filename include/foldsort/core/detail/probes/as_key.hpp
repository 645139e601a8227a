// Probes that the table's own comparator takes: as they were given, or converted to a key.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/maybe.hpp>
#include <foldsort/core/detail/nearest_object.hpp>
#include <foldsort/core/detail/probes/as_text.hpp>
#include <foldsort/core/detail/sort_key_order.hpp>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void array_lacks_its_terminator() {
  fail("table: these keys take only a C string, and the array has no terminator");
}

// `Held` is a reference to the probe, or a value that is made of it.
template <class Held>
struct as_given {
  template <class Given>
  constexpr as_given(const Given& given) : value(hold(given)) {}

  constexpr bool follows(auto&& comp, const auto& key) const {
    return detail::invoke(comp, key, value);
  }
  constexpr bool precedes(auto&& comp, const auto& key) const {
    return detail::invoke(comp, value, key);
  }

  Held value;

private:
  template <class Given>
  static constexpr Held hold(const Given& given) {
    if constexpr (std::is_reference_v<Held>) {
      return given; // NOLINT(bugprone-return-const-ref-from-parameter)
    } else if constexpr (standard_string<Held>) {
      return Held(detail::view_of<character_of<Held>>(given));
    } else if constexpr (c_string<Given> && requires { requires text_that_makes<Given, Held>; }) {
      if (!detail::can_make<Held>(given) && std::is_array_v<Given>) array_lacks_its_terminator();
      if (made_of_view<Held, view_t<Given>> && detail::is_null(given)) c_string_is_null();
      return detail::key_of_text<Held>(given);
    } else if constexpr (std::is_array_v<Given> && element_count<Held> != 0) {
      return std::to_array(given);
    } else {
      return static_cast<Held>(given); // NOLINT(bugprone-signed-char-misuse)
    }
  }
};

// A C array as a value.
template <class T>
using held = std::conditional_t<std::is_array_v<T>,
                                std::array<std::remove_extent_t<T>, std::extent_v<T>>, T>;

template <class Given, class Key>
concept makes_key = std::is_same_v<Given, Key> || std::is_convertible_v<const Given&, held<Key>> ||
                    (standard_string<Key> && stands_for_text<Given, character_of<Key>>) ||
                    (any_text<Given> && !std::is_array_v<Key> && made_of_view<Key, view_t<Given>>);

// A probe that is converted. If the key cannot hold it, it lies just beside the nearest key.
template <class Key>
struct as_key : as_given<held<Key>> {
  template <makes_key<Key> Given>
  constexpr as_key(const Given& given) : as_key::as_given(given) {}
  template <makes_key<Key> Given>
    requires may_be_cut<Given, Key>
  constexpr as_key(const Given& given) : as_key(detail::nearest_object<Key>(given), 0) {}

  constexpr bool is_exact() const { return excess == 0; }
  constexpr bool follows(auto&& comp, const auto& key) const {
    return leans(comp) > 0 ? !detail::invoke(comp, this->value, key)
                           : detail::invoke(comp, key, this->value);
  }
  constexpr bool precedes(auto&& comp, const auto& key) const {
    return leans(comp) < 0 ? !detail::invoke(comp, key, this->value)
                           : detail::invoke(comp, this->value, key);
  }

  int excess = 0;

private:
  constexpr as_key(const auto& closest, int /*tag*/)
      : as_key::as_given(closest.value), excess(closest.excess) {}

  // Positive if the probe goes just after `value`, and negative if just before.
  constexpr int leans(auto& comp) const {
    if constexpr (has_limit<Key> || cut_by_constructor<long double, Key>)
      return excess != 0 && detail::runs_backwards<Key>(comp) ? -excess : excess;
    else
      return 0;
  }
};

// A probe for a key whose sort key is text. It becomes a key if it can, as it would under `less`.
// Otherwise it is text that stands for the sort key itself.
template <class Order, class Key, bool MayBeNull, class Text = last_sort_key_t<Key>>
class as_key_or_text {
public:
  template <class Given>
    requires std::is_convertible_v<const Given&, Key> || stands_for_text<Given, character_of<Text>>
  constexpr as_key_or_text(const Given& given) {
    if constexpr (text_for_sort_key<Given, Key>) {
      take_text(given);
    } else if constexpr (std::is_convertible_v<const Given&, Key> &&
                         !std::is_null_pointer_v<Given>) {
      key_.emplace(given);
    } else {
      take_text(detail::letters_of<character_of<Text>>(given));
    }
  }

  // Calls `use` on the text that is sought.
  FOLDSORT_DETAIL_NO_FRAME constexpr auto with_text(const auto& use) const {
    return key_.is_there ? detail::with_last_sort_key(key_.value, use) : use(text_.value);
  }
  constexpr bool follows(const auto& /*comp*/, const Key& key) const {
    return meet(key, [](const auto& own, const auto& sought) { return Order{}(own, sought); });
  }
  constexpr bool precedes(const auto& /*comp*/, const Key& key) const {
    return meet(key, [](const auto& own, const auto& sought) { return Order{}(sought, own); });
  }

private:
  template <class Given>
  constexpr void take_text(const Given& given) {
    if constexpr (text_that_makes<Given, Key>) {
      if (detail::can_make<Key>(given)) return key_.emplace(detail::key_of_text<Key>(given));
    }
    text_.value = detail::measured<character_of<Text>, may_be_null>(given);
  }

  constexpr bool meet(const Key& key, auto compare) const {
    return detail::with_last_sort_key(key, [&](const auto& own) {
      return with_text([&](const auto& sought) { return compare(own, sought); });
    });
  }

  maybe<Key> key_;
  static constexpr bool may_be_null = MayBeNull || std::is_pointer_v<Text>;
  as_text<Order, Text, may_be_null> text_;
};

} // namespace foldsort::detail
