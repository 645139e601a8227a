// Haskell's list notation, in Hana. Between steps a list is a hana::basic_tuple, the lightest of
// Hana's Sequences.
#pragma once

#include <foldsort/types/constant.hpp>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/drop_front.hpp>
#include <boost/hana/front.hpp>
#include <boost/hana/length.hpp>
#include <boost/hana/prepend.hpp>

#include <cstddef>

namespace foldsort::types::detail {

inline constexpr auto list = hana::make_basic_tuple;
inline constexpr auto head = hana::front;
inline constexpr auto tail = hana::drop_front;

constexpr auto cons(auto x, auto xs) { return hana::prepend(xs, x); }

template <class Xs>
inline constexpr std::size_t length = decltype(hana::length(Xs{}))::value;

} // namespace foldsort::types::detail
