// The keys that `by` and `descending` return.
#pragma once

#include <foldsort/core/detail/number.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/order.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

template <std::size_t Nth, class T>
struct part {
  T value;
};

// A tuple that is an aggregate, and that takes no call to read.
template <class Indices, class... Ts>
struct numbered_parts;
template <std::size_t... Nth, class... Ts>
struct numbered_parts<std::index_sequence<Nth...>, Ts...> : part<Nth, Ts>... {};

template <class... Ts>
using parts = numbered_parts<std::index_sequence_for<Ts...>, Ts...>;

template <class... Parts>
struct composite_key : parts<Parts...> {};

template <class Key>
struct reversed_key {
  Key key;
};

template <class T>
inline constexpr bool is_our_key = false;
template <class... Parts>
inline constexpr bool is_our_key<composite_key<Parts...>> = true;
template <class Key>
inline constexpr bool is_our_key<reversed_key<Key>> = true;

// The parts of one of those keys, or of a pair or a tuple.
template <class Key>
inline constexpr std::size_t part_count = std::tuple_size<Key>::value;
template <class... Parts>
inline constexpr std::size_t part_count<composite_key<Parts...>> = sizeof...(Parts);
template <class Key>
inline constexpr std::size_t part_count<reversed_key<Key>> = 1;

template <std::size_t Nth, class T>
constexpr const auto& value_in(const part<Nth, T>& found) {
  return found.value;
}

template <std::size_t Nth, class Key>
constexpr const auto& part_of(const Key& key) {
  if constexpr (!is_our_key<Key>) {
    using std::get;
    return get<Nth>(key);
  } else if constexpr (requires { key.key; }) {
    return key.key;
  } else {
    return detail::value_in<Nth>(key);
  }
}

// How many bits the rank of a key has. If it has no rank, too many.
template <class Key>
inline constexpr std::size_t rank_bits = rankable<Key> ? 8 * sizeof(Key) : 65;
template <class Key>
inline constexpr std::size_t rank_bits<Key&> = 65;
template <class Key>
inline constexpr std::size_t rank_bits<reversed_key<Key>> = rank_bits<Key>;
template <class... Parts>
inline constexpr std::size_t rank_bits<composite_key<Parts...>> = (rank_bits<Parts> + ...);

// The ranks of all the parts, side by side in one number.
template <class Key>
constexpr std::uint64_t packed_rank(const Key& key) {
  if constexpr (!is_our_key<Key>) {
    return detail::rank_of(key);
  } else if constexpr (requires { key.key; }) {
    return detail::packed_rank(key.key) ^ (~std::uint64_t{0} >> (64 - rank_bits<Key>));
  } else {
    return []<std::size_t... Nth, class... Parts>(
               const numbered_parts<std::index_sequence<Nth...>, Parts...>& all) {
      std::uint64_t rank = 0;
      ((rank = rank << rank_bits<Parts> % 64 |
               detail::packed_rank(static_cast<const part<Nth, Parts>&>(all).value)),
       ...);
      return rank;
    }(key);
  }
}

// Negative if `a` goes first and positive if `b` does. `comp` judges the parts that it can take,
// and `less` the others.
template <class Comp, class A, class B>
constexpr int compare_parts(const Comp& comp, const A& a, const B& b);

template <class Comp, std::size_t... Nth, class... As, class... Bs>
constexpr int
compare_in_turn(const Comp& comp, const numbered_parts<std::index_sequence<Nth...>, As...>& a,
                const numbered_parts<std::index_sequence<Nth...>, Bs...>& b, int sign = 0) {
  return void((((sign = detail::compare_parts(comp, static_cast<const part<Nth, As>&>(a).value,
                                              static_cast<const part<Nth, Bs>&>(b).value)) == 0) &&
               ...)),
         sign;
}

template <class Comp, class A, class B>
constexpr int compare_parts(const Comp& comp, const A& a, const B& b) {
  if constexpr (is_our_key<A> && requires { a.key; }) {
    return detail::compare_parts(comp, b.key, a.key);
  } else if constexpr (is_our_key<A>) {
    return detail::compare_in_turn(comp, a, b);
  } else if constexpr (std::is_invocable_v<const Comp&, const A&, const B&>) {
    return comp(a, b) ? -1 : comp(b, a) ? 1 : 0;
  } else {
    return detail::compare_parts(less, a, b);
  }
}

template <class Key>
inline constexpr bool has_order = std::is_invocable_v<less_fn, const Key&, const Key&>;
template <class Key>
inline constexpr bool has_order<reversed_key<Key>> = has_order<std::remove_cvref_t<Key>>;
template <class... Parts>
inline constexpr bool has_order<composite_key<Parts...>> =
    (has_order<std::remove_cvref_t<Parts>> && ...);

template <class Key>
concept our_ordered_key = is_our_key<Key> && has_order<Key>;

template <class Key>
inline constexpr bool all_ranked = rank_bits<Key> <= 64;
template <class... Parts>
inline constexpr bool all_ranked<composite_key<Parts...>> = ((rank_bits<Parts> <= 64) && ...);

// Without a branch: the last part decides, unless one before it differs.
template <std::size_t Nth, class First, class... Rest, class Key>
constexpr bool ranks_less(const Key& a, const Key& b) {
  const std::uint64_t x = detail::packed_rank(static_cast<const part<Nth, First>&>(a).value);
  const std::uint64_t y = detail::packed_rank(static_cast<const part<Nth, First>&>(b).value);
  if constexpr (sizeof...(Rest) == 0) {
    return x < y;
  } else {
    const bool rest = detail::ranks_less<Nth + 1, Rest...>(a, b);
    return (unsigned{x < y} | (unsigned{x == y} & unsigned{rest})) != 0;
  }
}

template <our_ordered_key Key>
constexpr std::weak_ordering operator<=>(const Key& a, const Key& b) {
  return detail::compare_parts(less, a, b) <=> 0;
}

template <our_ordered_key Key>
constexpr bool operator==(const Key& a, const Key& b) {
  return detail::compare_parts(less, a, b) == 0;
}

template <our_ordered_key Key>
constexpr bool operator<(const Key& a, const Key& b) {
  if constexpr (rank_bits<Key> <= 64) {
    return detail::packed_rank(a) < detail::packed_rank(b);
  } else if constexpr (all_ranked<Key>) {
    return []<class... Parts>(const composite_key<Parts...>& x, const Key& y) {
      return detail::ranks_less<0, Parts...>(x, y);
    }(a, b);
  } else {
    return detail::compare_parts(less, a, b) < 0;
  }
}

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
