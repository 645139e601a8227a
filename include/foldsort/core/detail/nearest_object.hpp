// Converts a number or a duration to a class that may not hold it, without losing track of the
// rest.
#pragma once

#include <foldsort/core/detail/nearest.hpp>

#include <concepts>
#include <type_traits>

namespace foldsort::detail {

// A class that counts something, as the durations and time points of std::chrono do.
template <class T>
concept has_limit = requires {
  requires integer<typename T::rep>;
  T{(T::max)()};
};

// Whether such a class may not hold all that converts to it, as 32-bit microseconds do not hold
// hours.
template <class To, class From, class Common = std::common_type_t<To, From>>
inline constexpr bool is_narrower =
    has_limit<To> && !one_of<Common, To> && std::totally_ordered_with<To, From>;

// Becomes whichever number a constructor takes, and notes what that leaves out.
template <class Given>
struct number_argument {
  template <number Number>
  constexpr operator Number() const {
    const nearest<Number> taken = detail::nearest_number<Number>(given);
    *excess = taken.excess;
    return taken.value;
  }
  Given given;
  int* excess;
};

template <class Given, class Class>
concept cut_by_constructor =
    number<Given> && std::is_class_v<Class> && std::is_convertible_v<Given, Class> &&
    !widens_to<Given, Class> && std::is_constructible_v<Class, number_argument<Given>>;

template <class Given, class Class>
concept may_be_cut =
    cut_by_constructor<Given, Class> ||
    (has_limit<Class> && std::is_convertible_v<const Given&, Class> && is_narrower<Class, Given>);

// NOLINTBEGIN(readability-redundant-parentheses): Windows defines `min` and `max` as macros.
template <class Class, may_be_cut<Class> Given>
constexpr nearest<Class> nearest_object(const Given& given) {
  if constexpr (number<Given>) {
    int excess = 0;
    const Class value(number_argument<Given>{given, &excess});
    return {value, excess};
  } else {
    if (given < (Class::min)()) return {(Class::min)(), -1};
    if ((Class::max)() < given) return {(Class::max)(), 1};
    return {given};
  }
}

// Whether the comparator puts the greater of two such objects first.
template <class Class>
constexpr bool runs_backwards(auto& comp) {
  if constexpr (has_limit<Class>) {
    const Class greater = (Class::max)(), lesser{};
    return detail::invoke(comp, greater, lesser);
  } else {
    const Class greater = detail::nearest_object<Class>(1.0L).value,
                lesser = detail::nearest_object<Class>(0.0L).value;
    return detail::invoke(comp, greater, lesser);
  }
}
// NOLINTEND(readability-redundant-parentheses)

} // namespace foldsort::detail
