// hana::sort, at a fraction of the cost.
#pragma once

#include <foldsort/core/order.hpp>
#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/practical/pairwise_sort.hpp>
#include <foldsort/types/practical/rearrange.hpp>
#include <foldsort/types/practical/value_sort.hpp>

#include <boost/hana/concept/sequence.hpp>
#include <boost/hana/functional/partial.hpp>
#include <boost/hana/less.hpp>
#include <boost/hana/ordering.hpp>

#include <type_traits>
#include <utility>

namespace foldsort::types {
namespace detail {

template <class Predicate>
struct predicate_order {
  template <class A, class B>
  using verdict = verdict_t<Predicate, A, B>;
};

// The key by which hana::less or a hana::ordering compares an element; void for other predicates.
template <class Predicate, class Element>
struct visible_key : std::type_identity<void> {};

template <class Element>
struct visible_key<hana::less_t, Element> : std::remove_cvref<Element> {};

template <template <class> class Ordering, class Key, class Element>
  requires std::is_same_v<Ordering<int>, decltype(hana::ordering(0))> &&
           std::is_invocable_v<const Key&, Element>
struct visible_key<Ordering<Key>, Element>
    : std::remove_cvref<std::invoke_result_t<const Key&, Element>> {};

template <class Predicate, class Element>
using visible_key_t = typename visible_key<Predicate, Element>::type;

template <class Value, class Order, class Elements, class... Keys>
struct sort_by_keys : value_sort<constant_keys<Value, Keys...>, foldsort::less> {};

template <class Order, class... Elements, class... Keys>
struct sort_by_keys<void, Order, pack<Elements...>, Keys...> : pairwise_sort<Order, Elements...> {};

template <class Predicate, class Elements>
struct sort_by_predicate;

// By value if all the keys are visible constants of one type, and otherwise pair by pair.
template <class Predicate, class... Elements>
struct sort_by_predicate<Predicate, pack<Elements...>>
    : sort_by_keys<
          typename shared<typename value_of<visible_key_t<Predicate, Elements>>::type...>::type,
          predicate_order<Predicate>, pack<Elements...>, visible_key_t<Predicate, Elements>...> {};

// As in hana::sort, a lone element is never shown to the predicate.
template <class Predicate, class Element>
struct sort_by_predicate<Predicate, pack<Element>> : std::type_identity<std::index_sequence<0>> {};

struct sort_without_by {
  /// The Hana Sequence `xs` in stable order. The predicate must return an IntegralConstant.
  template <class Xs, class Predicate = hana::less_t>
  [[nodiscard]] constexpr auto operator()(Xs&& xs, const Predicate& = {}) const {
    static_assert(hana::Sequence<Xs>::value, "types::sort: the argument must be a Hana Sequence");
    if constexpr (hana::Sequence<Xs>::value) {
      using positions = typename sort_by_predicate<Predicate, references_t<Xs>>::type;
      constexpr bool known = !std::is_same_v<positions, unknown>;
      static_assert(known, "types::sort: the predicate's answer must be known at compile time; it "
                           "must take any two elements and return an IntegralConstant, such as "
                           "hana::bool_c");
      if constexpr (known) {
        return detail::rearrange<positions>(static_cast<Xs&&>(xs));
      } else {
        return static_cast<Xs&&>(xs);
      }
    } else {
      return static_cast<Xs&&>(xs);
    }
  }
};

struct sort_by_fn {
  /// The Hana Sequence `xs` in stable order. `predicate` must return an IntegralConstant.
  template <class Predicate, class Xs>
  [[nodiscard]] constexpr auto operator()(const Predicate& predicate, Xs&& xs) const {
    return sort_without_by{}(static_cast<Xs&&>(xs), predicate);
  }

  /// A function that puts a Hana Sequence in stable order by `predicate`.
  template <class Predicate>
  [[nodiscard]] constexpr auto operator()(Predicate&& predicate) const {
    return hana::partial(*this, static_cast<Predicate&&>(predicate));
  }
};

struct sort_fn : sort_without_by {
  /// `sort.by(predicate, xs)` and `sort.by(predicate)(xs)`: `sort` with the predicate first.
  static constexpr sort_by_fn by{};
};

} // namespace detail

/// `sort(xs, predicate)`, `sort(xs)`, `sort.by(predicate, xs)`, `sort.by(predicate)(xs)`: the
/// contract of `hana::sort`. Stable; returns the same kind of Sequence; moves from an rvalue. The
/// predicate, by default `hana::less`, is a strict weak order that returns an IntegralConstant.
inline constexpr detail::sort_fn sort{};

} // namespace foldsort::types
