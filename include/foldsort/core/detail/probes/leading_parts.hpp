// A probe for the first few columns of a key that has several.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/probes/column_probe.hpp>
#include <foldsort/core/detail/probes/maybe.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// A probe and a key are both split into columns, which then meet one by one. So `{1, 2, 3}` suits
// `by(by(a, b), c)`. If that does not fit, probe.hpp tries again with the inner pairs and tuples
// left whole, so that `{point, 3}` suits `pair<pair<int, int>, int>` when a point converts to a
// pair.
enum class inner_tuples { split, whole };

// Like the `planner`, but it goes by the key's type alone, and not by a projection.
template <inner_tuples Inner, class Comp, class Key, class Indices, std::size_t... Step>
struct splitter : std::type_identity<plan<column<Comp, Key, Step...>>> {};

template <inner_tuples Inner, class Comp, class Key, std::size_t... Step>
using split_into_columns =
    typename splitter<Inner, Comp, Key, std::make_index_sequence<part_count<Key>>, Step...>::type;

// The outermost key is always split, and so is a key of `by`. An inner tuple is split on request.
template <inner_tuples Inner, class Comp, class Key, std::size_t... Nth, std::size_t... Step>
  requires(sizeof...(Nth) != 0 && !has_sort_key<Key> &&
           (sizeof...(Step) == 0 || is_composite_key<Key> ||
            (Inner == inner_tuples::split && ordered_by_parts<Comp, Key>)))
struct splitter<Inner, Comp, Key, std::index_sequence<Nth...>, Step...> {
  template <std::size_t Which, class Part = part_t<Key, Which>>
  using of_part = split_into_columns<Inner, order_of_part<Comp, Key, Part>, Part, Step..., Which>;
  using type = decltype((of_part<Nth>{} + ...));
};

// The forms of a probe's parts, whose types are Given. Where those are not known, as for a braced
// list, `Given` is empty, and each column has its `usual_form`.
template <class Plan, class... Given>
struct leading_parts {
  constexpr void set() {}
  template <class Surplus>
  constexpr void set(const Surplus& /*first*/, const auto&... /*others*/) {
    static_assert(sizeof(Surplus) == 0, "foldsort: the probe has more parts than the key");
  }
  [[nodiscard]] constexpr int side_of(const auto& /*key*/) const { return 0; }
};

template <class Column, class Form, class Tail>
class first_and_rest {
public:
  constexpr void set(const auto& first, const auto&... others) {
    head_.emplace(first);
    if constexpr (sizeof...(others) != 0) tail_.set(others...);
  }

  // Negative if the key goes before the probe, and positive if it goes after.
  [[nodiscard]] constexpr int side_of(const auto& key) const {
    const auto& value = typename Column::path{}(key);
    return !head_.is_there                                        ? 0 // The probe has no such part.
           : head_.value.follows(typename Column::order{}, value) ? -1
           : head_.value.precedes(typename Column::order{}, value) ? 1
                                                                   : tail_.side_of(key);
  }

private:
  maybe<Form> head_;
  Tail tail_;
};

template <class Column, class Given>
using form_of_part =
    form_of<typename Column::order, typename Column::value, Given, /*IsWholeKey=*/false>;

template <class Column>
using usual_form_of_part = usual_form<typename Column::order, typename Column::value>;

template <class First, class... Rest>
struct leading_parts<plan<First, Rest...>>
    : first_and_rest<First, usual_form_of_part<First>, leading_parts<plan<Rest...>>> {};

template <class First, class... Rest, class Given, class... Others>
struct leading_parts<plan<First, Rest...>, Given, Others...>
    : first_and_rest<First, form_of_part<First, Given>,
                     std::conditional_t<sizeof...(Others) == 0, leading_parts<plan<>>,
                                        leading_parts<plan<Rest...>, Others...>>> {};

// Whether each column of a probe has a form in the key's column of the same number. Surplus ones
// are let through, for `set` to explain.
template <bool InBraces, class Plan, class GivenPlan>
inline constexpr bool parts_fit = true;
template <class First, class... Rest, class Given, class... Others>
inline constexpr bool parts_fit<false, plan<First, Rest...>, plan<Given, Others...>> =
    !std::is_void_v<form_of_part<First, typename Given::value>> &&
    parts_fit<false, plan<Rest...>, plan<Others...>>;
template <class First, class... Rest, class Given, class... Others>
inline constexpr bool parts_fit<true, plan<First, Rest...>, plan<Given, Others...>> =
    std::is_constructible_v<usual_form_of_part<First>, const typename Given::value&> &&
    parts_fit<true, plan<Rest...>, plan<Others...>>;

// One way to match the parts of a Probe with those of a Key.
template <inner_tuples Inner, class Comp, class Key, class Probe,
          class GivenPlan = split_into_columns<Inner, less_fn, Probe>>
struct part_matching;

template <inner_tuples Inner, class Comp, class Key, class Probe, class... Given>
struct part_matching<Inner, Comp, Key, Probe, plan<Given...>> {
  using columns = split_into_columns<Inner, Comp, Key>;
  using forms = leading_parts<columns, typename Given::value...>;

  // A map wants all the parts, where an index also takes the first few.
  template <bool NeedsAll, bool InBraces>
  static constexpr bool fits = requires {
    requires !NeedsAll || sizeof...(Given) == columns::size;
    requires parts_fit<InBraces, columns, plan<Given...>>;
  };

  static constexpr void set(auto& target, const Probe& probe) {
    target.set(typename Given::path{}(probe)...);
  }
};

// The form of a probe that is a pair, a tuple, a key of `by`, or a first part alone.
template <class Matching>
class as_parts {
public:
  constexpr explicit as_parts(const auto& probe) { Matching::set(forms_, probe); }

  constexpr bool follows(const auto& /*comp*/, const auto& key) const {
    return forms_.side_of(key) < 0;
  }
  constexpr bool precedes(const auto& /*comp*/, const auto& key) const {
    return forms_.side_of(key) > 0;
  }

private:
  typename Matching::forms forms_;
};

} // namespace foldsort::detail
