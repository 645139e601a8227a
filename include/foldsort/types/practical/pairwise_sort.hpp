// A stable merge sort for an order that only template instantiation can consult.
//
// Runs are lazy lists: a class with a `head`, and a `tail` that is named but not yet instantiated.
// So a step costs the same however long the runs are, and the depth is that of the merge tree. It
// is made of types alone because GCC mangles the name of each function and variable that it
// instantiates, and with names as long as these that would cost minutes.
#pragma once

#include <foldsort/types/detail/constant.hpp>
#include <foldsort/types/detail/pack.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::types::detail {

struct end_of_run {};

template <std::size_t Position, class T>
struct entry {
  using type = T;
  using head = entry;
  using tail = end_of_run;
};

// An entry that was placed without an answer, and so spoils the result.
template <class T>
struct misplaced {
  using type = T;
};

template <class Order, class Left, class Right>
struct merging;

// One step of a merge, by the verdict on whether the right head goes before the left.
template <class Verdict>
struct step {
  template <class Left, class Right>
  using head = typename Left::head;
  template <class Order, class Left, class Right>
  using tail = merging<Order, typename Left::tail, Right>;
};

template <>
struct step<std::true_type> {
  template <class Left, class Right>
  using head = typename Right::head;
  template <class Order, class Left, class Right>
  using tail = merging<Order, Left, typename Right::tail>;
};

template <>
struct step<unknown> : step<std::false_type> {
  template <class Left, class Right>
  using head = misplaced<typename Left::head::type>;
};

template <class Order, class Left, class Right>
struct merging {
  using next =
      step<typename Order::template verdict<typename Right::head::type, typename Left::head::type>>;
  using head = typename next::template head<Left, Right>;
  using tail = typename next::template tail<Order, Left, Right>;
};

template <class Order, class Left>
struct merging<Order, Left, end_of_run> : Left {};

template <class Order, class Right>
struct merging<Order, end_of_run, Right> : Right {};

// The Size elements from First on, sorted.
template <class Order, class Pack, std::size_t First, std::size_t Size>
struct run {
  using type = merging<Order, typename run<Order, Pack, First, Size / 2>::type,
                       typename run<Order, Pack, First + Size / 2, Size - Size / 2>::type>;
};

template <class Order, class Pack, std::size_t First>
struct run<Order, Pack, First, 1> {
  using type = entry<First, at_t<Pack, First>>;
};

template <class Order, class Pack, std::size_t First>
struct run<Order, Pack, First, 0> {
  using type = end_of_run;
};

// `read` asks for these in rising order, so the one before is always instantiated already.
template <class Run, std::size_t Count>
struct drop {
  using type = typename drop<Run, Count - 1>::type::tail;
};

template <class Run>
struct drop<Run, 0> {
  using type = Run;
};

template <class... Entries>
struct positions_of : std::type_identity<unknown> {};

template <std::size_t... Position, class... Ts>
struct positions_of<entry<Position, Ts>...> {
  using type = std::index_sequence<Position...>;
};

template <class Run, class Counts>
struct read;

template <class Run, std::size_t... Count>
struct read<Run, std::index_sequence<Count...>>
    : positions_of<typename drop<Run, Count>::type::head...> {};

// The stable permutation of Ts by `Order::verdict<A, B>`, as an index sequence. An `unknown`
// verdict is carried to the top and becomes the result, so that the error comes once, at the user's
// call.
template <class Order, class... Ts>
struct pairwise_sort : read<typename run<Order, pack<Ts...>, 0, sizeof...(Ts)>::type,
                            std::index_sequence_for<Ts...>> {};

} // namespace foldsort::types::detail
