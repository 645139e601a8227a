// types::sort takes what hana::sort takes, and gives what it gives.
#include "static_tests/types/support.hpp"

#include <foldsort/types/keys.hpp>
#include <foldsort/types/sort.hpp>

#include <boost/hana/ext/std/integral_constant.hpp>
#include <boost/hana/ext/std/tuple.hpp>
#include <boost/hana/first.hpp>
#include <boost/hana/greater.hpp>
#include <boost/hana/pair.hpp>
#include <boost/hana/sort.hpp>
#include <boost/hana/string.hpp>

#include <tuple>

namespace types = foldsort::types;
using support::by_key, support::items, support::same_type;

constexpr bool agrees(const auto&... arguments) {
  return same_type(types::sort(arguments...), hana::sort(arguments...));
}

constexpr auto numbers = hana::tuple_c<int, 3, -1, 2, 3, 0>;
static_assert(same_type(types::sort(numbers), hana::tuple_c<int, -1, 0, 2, 3, 3>));
static_assert(agrees(numbers, hana::greater));
static_assert(agrees(hana::make_tuple()) && agrees(hana::make_basic_tuple(), by_key));
static_assert(agrees(hana::make_tuple(1.5)), "a lone element is never compared");

// Other Sequences, and other Orderables. The first two constants tie.
static_assert(agrees(hana::make_basic_tuple(hana::long_c<2>, hana::int_c<2>, hana::char_c<1>)));
static_assert(agrees(std::tuple{std::true_type{}, std::false_type{}}) && agrees(std::tuple{}));
static_assert(agrees(hana::make_tuple(hana::string_c<'b'>, hana::string_c<'a', 'z'>)));

// Ties, in lists that end just before, at and after a row of a pack.
template <int... I>
constexpr bool is_stable(std::integer_sequence<int, I...>) {
  constexpr auto key = []<class T>(hana::basic_type<T>) { return hana::int_c<T::key>; };
  constexpr auto xs = items<(I * I % 7)...>;
  return agrees(xs, by_key) &&
         same_type(types::sort(xs, hana::ordering(key)), types::sort(xs, by_key));
}
static_assert(is_stable(std::make_integer_sequence<int, 15>{}));
static_assert(is_stable(std::make_integer_sequence<int, 16>{}));
static_assert(is_stable(std::make_integer_sequence<int, 33>{}));

constexpr auto mixed = hana::tuple_t<double, char, int, signed char>;
constexpr auto rising = hana::tuple_t<char, signed char, int, double>;
static_assert(same_type(types::sort(mixed, hana::ordering(hana::sizeof_)), rising));
static_assert(same_type(types::sort.by(hana::ordering(types::size), mixed), rising));
static_assert(same_type(types::sort.by(hana::ordering(types::alignment))(mixed), rising));
static_assert(same_type(types::sort(mixed, hana::ordering(types::name)),
                        hana::tuple_t<char, double, int, signed char>));
static_assert(agrees(mixed, hana::ordering(types::name)));

// A predicate may have state, need no definition, and answer with any IntegralConstant.
template <class State>
struct by_falling_size {
  State state;
  template <class A, class B>
  std::integral_constant<int, (sizeof(A) > sizeof(B) ? 2 : 0)> operator()(hana::basic_type<A>,
                                                                          hana::basic_type<B>);
};
static_assert(same_type(types::sort(mixed, by_falling_size<int>{7}),
                        hana::tuple_t<double, int, char, signed char>));

// The predicate sees the elements with the sequence's own value category.
struct falls_only_for_rvalues {
  template <class A, class B>
  auto operator()(A&&, B&&) const {
    constexpr int difference = std::decay_t<A>::value - std::decay_t<B>::value;
    return hana::bool_c<(std::is_reference_v<A> ? difference < 0 : difference > 0)>;
  }
};
static_assert(agrees(numbers, falls_only_for_rvalues{}));
static_assert(same_type(types::sort(hana::make_tuple(hana::int_c<1>, hana::int_c<2>),
                                    falls_only_for_rvalues{}),
                        hana::tuple_c<int, 2, 1>));

// Values come along in constant evaluation too.
constexpr auto rows = types::sort(
    hana::make_tuple(hana::make_pair(hana::int_c<2>, 'b'), hana::make_pair(hana::int_c<1>, 10)),
    hana::ordering(hana::first));
static_assert(hana::second(hana::at_c<0>(rows)) == 10 && hana::second(hana::at_c<1>(rows)) == 'b');

// Types of which there can be no object.
struct incomplete;
template <class T>
struct holder {
  T member;
};
static_assert(same_type(types::sort(hana::tuple_t<void, holder<incomplete>, char&>,
                                    hana::ordering(types::name)),
                        hana::tuple_t<char&, holder<incomplete>, void>));
