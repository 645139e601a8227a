// Whether a program has given its types a comparison operator.
//
// Each question is asked as a function call, such as `operator<(a, b)`. Unlike `a < b`, that never
// finds a built-in operator.
#pragma once

#include <foldsort/core/detail/config.hpp>

#include <type_traits>
#include <utility> // Declares std::tuple, for the sake of std::pair's constructors.

namespace foldsort::detail {

// Any `<`, or a member `<=>`. The standard strings, pairs and tuples have only a free `<=>`.
template <class A, class B>
concept has_less_or_member_three_way = requires(const A& a, const B& b) { a.operator<(b); } ||
                                       requires(const A& a, const B& b) { operator<(a, b); } ||
                                       requires(const A& a, const B& b) { a.operator<=>(b); };

template <class A, class B>
concept has_free_three_way = requires(const A& a, const B& b) { operator<=>(a, b); };

// Of the orders that we know, only std::greater calls this one.
template <class A, class B = A>
concept has_greater = requires(const A& a, const B& b) { a.operator>(b); } ||
                      requires(const A& a, const B& b) { operator>(a, b); };

template <class A, class B>
concept has_plain_operator = has_less_or_member_three_way<A, B> || has_greater<A, B>;

// Whether any operator can order an A and a B, other than the built-in ones.
template <class A, class B = A>
concept has_operator = has_plain_operator<A, B> || has_plain_operator<B, A> ||
                       has_free_three_way<A, B> || has_free_three_way<B, A>;

// A call cannot say whose `<=>` it found. So we add a rival, which the standard library's operator
// cannot beat, and which one that was written for the program's own type does beat.
struct rival_won {};

namespace tuple_rivals {

template <class A, class B>
rival_won operator<=>(const std::pair<A, B>&, const std::pair<A, B>&);
template <class... Ts>
rival_won operator<=>(const std::tuple<Ts...>&, const std::tuple<Ts...>&);

template <class Tuple>
concept has_winner = requires(const Tuple& x) { operator<=>(x, x); };
template <class Tuple>
concept rival_wins = std::is_same_v<
    decltype(operator<=>(std::declval<const Tuple&>(), std::declval<const Tuple&>())), rival_won>;

// Some libraries declare their operator just as the rival is declared, so that neither wins. So the
// outcome is compared with that for a tuple of ints, which has no operator of a user's.
template <class Tuple, class OfInts>
concept resolves_as_for_ints =
    has_winner<Tuple> == has_winner<OfInts> && rival_wins<Tuple> == rival_wins<OfInts>;

} // namespace tuple_rivals

// Whether a pair or a tuple has a `<` or a `<=>` besides the standard one.
template <class T>
inline constexpr bool tuple_has_operator = false;
template <class A, class B>
inline constexpr bool tuple_has_operator<std::pair<A, B>> =
    has_less_or_member_three_way<std::pair<A, B>, std::pair<A, B>> ||
    !tuple_rivals::resolves_as_for_ints<std::pair<A, B>, std::pair<int, int>>;
template <class... Ts>
inline constexpr bool tuple_has_operator<std::tuple<Ts...>> =
    has_less_or_member_three_way<std::tuple<Ts...>, std::tuple<Ts...>> ||
    !tuple_rivals::resolves_as_for_ints<std::tuple<Ts...>, std::tuple<int, int>>;

} // namespace foldsort::detail
