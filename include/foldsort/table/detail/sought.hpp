// What a probe seeks, where the library can tell without the comparator which keys match it. Each
// probe is in one of the forms of core/detail/probes/.
#pragma once

#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/table/detail/directory/word.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

template <class Form>
concept has_part_forms = requires(const Form& probe) { probe.forms; };

template <class Form, std::size_t Nth>
using nth_form = std::remove_cvref_t<decltype(detail::present(
    detail::value_in<Nth>(std::declval<const Form&>().forms)))>;

template <class Key>
using each_part = std::make_index_sequence<part_count<Key>>;

// Whether a form shows the very key that it seeks. A probe that is compared by a user's operator
// does not, nor one that has only the first few parts.
template <class Form, class Comp, class Key, std::size_t... Nth>
consteval bool shows_value(std::index_sequence<Nth...>) {
  if constexpr (!is_hashable<Comp, Key>) {
    return false;
  } else if constexpr (has_part_forms<Form>) {
    return requires {
      requires(
          detail::shows_value<nth_form<Form, Nth>, nth_order<Comp, Key, Nth>, part_t<Key, Nth>>(
              each_part<part_t<Key, Nth>>{}) &&
          ...);
    };
  } else if constexpr (std::is_same_v<Form, typename usual<Comp, Key, seeker::map>::form>) {
    return true;
  } else {
    using Value = std::remove_cvref_t<decltype(Form::value)>;
    return one_of<Value, Key, held<Key>> ||
           (has_sort_key<Value> && !has_sort_key<Key> && has_text_like<Value, Key>);
  }
}

template <class Form, class Key, class Comp>
concept shows_its_value =
    detail::shows_value<Form, std::remove_const_t<Comp>, std::remove_const_t<Key>>(
        each_part<std::remove_const_t<Key>>{});

// Calls `use` on the last sort key of what the form holds.
template <class Form>
FOLDSORT_DETAIL_INLINE constexpr auto with_sought(const Form& probe, const auto& use) {
  if constexpr (requires { probe.value; }) {
    return detail::with_last_sort_key(probe.value, use);
  } else {
    return probe.with_text(use);
  }
}

// Whether two keys tie. The second may be of another type, but has no sort key.
template <class Comp, class Key, class Sought>
FOLDSORT_DETAIL_INLINE constexpr bool is_same_key(const Key& key, const Sought& sought) {
  if constexpr (has_sort_key<Key>) {
    return detail::is_same_key<Comp>(sort_key<Key>{}(key), sought);
  } else if constexpr (rankable<Key>) {
    return static_cast<own_integer<Key>>(key) == static_cast<own_integer<Key>>(sought);
  } else if constexpr (any_text<Key>) {
    const auto a = detail::text_of(key), b = detail::text_of(sought);
    return a.size == b.size && detail::is_null(key) == detail::is_null(sought) &&
           detail::same_text<folds_case<Comp>>(a.data, b.data, b.size);
  } else if constexpr (byte_array<Key>) {
    return detail::same_text<false>(&key[0], &sought[0], element_count<Key>);
  } else {
    return [&]<std::size_t... Nth>(std::index_sequence<Nth...>) {
      const auto is_same_part = [&]<std::size_t Which>(part_path<Which> path) {
        return detail::with_last_sort_key(path(sought), [&](const auto& last) {
          return detail::is_same_key<nth_order<Comp, Key, Which>>(path(key), last);
        });
      };
      return (1 & ... & int{is_same_part(part_path<Nth>{})}) != 0; // `&&` would branch.
    }(each_part<Key>{});
  }
}

// What can be asked of a form that `shows_its_value`.
template <class Comp, class Key, class = each_part<Key>>
struct sought;

template <class Comp, class Key, std::size_t... Nth>
struct sought<Comp, Key, std::index_sequence<Nth...>> {
  // Only a braced list can lack parts, and its type does not tell.
  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr bool is_whole([[maybe_unused]] const Form& probe) {
    if constexpr (has_part_forms<Form>) {
      return ((detail::is_there(detail::value_in<Nth>(probe.forms)) &&
               of_part<Nth>::is_whole(form<Nth>(probe))) &&
              ...);
    } else {
      return true;
    }
  }

  // Precondition, here and below: the probe is whole.
  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr std::uint64_t
  as_word(const Form& probe, [[maybe_unused]] bool has_middle = true) {
    if constexpr (has_part_forms<Form>) {
      return joining<part_t<Key, Nth>...>::of(of_part<Nth>::as_word(form<Nth>(probe))...);
    } else {
      return detail::with_sought(
          probe, [=](const auto& value) { return detail::word_of<Comp>(value, has_middle); });
    }
  }

  template <class Form>
  FOLDSORT_DETAIL_INLINE static constexpr bool matches(const Form& probe, const Key& key) {
    if constexpr (has_part_forms<Form>) {
      return (1 & ... & int{of_part<Nth>::matches(form<Nth>(probe), part_path<Nth>{}(key))}) != 0;
    } else {
      return is_exact(probe) && detail::with_sought(probe, [&](const auto& value) {
               return detail::is_same_key<Comp>(key, value);
             });
    }
  }

  // For a probe such as 2.5, the form holds only the nearest that a key could be.
  FOLDSORT_DETAIL_INLINE static constexpr bool is_exact([[maybe_unused]] const auto& probe) {
    if constexpr (requires { probe.excess; }) {
      return probe.excess == 0;
    } else {
      return true;
    }
  }

private:
  template <std::size_t Which>
  using of_part = sought<nth_order<Comp, Key, Which>, part_t<Key, Which>>;

  template <std::size_t Which>
  FOLDSORT_DETAIL_INLINE static constexpr const auto& form(const auto& probe) {
    return detail::present(detail::value_in<Which>(probe.forms));
  }
};

} // namespace foldsort::detail
