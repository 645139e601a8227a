// canonical_t: one order, no repeats, and no two distinct types merged.
#include "static_tests/types/support.hpp"

#include <foldsort/types/canonical.hpp>

#include <boost/hana/permutations.hpp>
#include <boost/mp11/algorithm.hpp>

#include <array>
#include <string_view>
#include <variant>

using foldsort::types::canonical_t, std::is_same_v, support::list;
namespace mp11 = boost::mp11;

template <template <class...> class List, class... Types>
std::type_identity<canonical_t<List<typename Types::type...>>> canonical_of(hana::tuple<Types...>);

template <class Expected, template <class...> class List, class... Ts>
constexpr bool every_order_gives =
    hana::unpack(hana::permutations(hana::tuple_t<Ts...>), [](const auto&... order) {
      return (is_same_v<typename decltype(canonical_of<List>(order))::type, Expected> && ...);
    });

static_assert(every_order_gives<std::variant<char, int, std::monostate>, std::variant, int, char,
                                std::monostate, int>);
static_assert(is_same_v<canonical_t<list<>>, list<>>);
static_assert(is_same_v<canonical_t<const list<void, void, void>>, list<void>>);

// Qualifiers make a type distinct, and no type is instantiated.
struct incomplete;
using unusable = std::array<incomplete, 2>;
static_assert(
    is_same_v<canonical_t<list<unusable, int&, const int, incomplete, int, unusable, int&>>,
              list<const int, incomplete, int, int&, unusable>>);

// A and B both survive, once each, wherever their repeats stand.
template <class A, class B, class Result = canonical_t<list<A, int, B, A, B, B, A>>>
constexpr bool kept_apart =
    mp11::mp_size<Result>::value == 3 && mp11::mp_contains<Result, A>::value &&
    mp11::mp_contains<Result, B>::value;

template <class A, class B>
constexpr bool in_one_order =
    kept_apart<A, B> && is_same_v<canonical_t<list<A, B>>, canonical_t<list<B, A, B>>>;

constexpr auto first_lambda = [] {};
constexpr auto second_lambda = [] {};
static_assert(kept_apart<decltype(first_lambda), decltype(second_lambda)>);

// Local classes of one function, which every compiler spells alike.
inline auto locals() {
  struct local {
    char c;
  };
  using first = local;
  {
#pragma GCC diagnostic ignored "-Wshadow"
    struct local {
      char c;
    };
    using second = local;
    {
      struct local {
        double d;
      };
      return mp11::mp_list<first, second, local>{};
    }
  }
}

using narrow = mp11::mp_first<decltype(locals())>;
using twin = mp11::mp_second<decltype(locals())>;
using wide = mp11::mp_third<decltype(locals())>;

template <class T>
constexpr std::string_view name_of = foldsort::types::name(hana::type_c<T>);
static_assert(name_of<narrow> == name_of<twin> && name_of<narrow> == name_of<wide>);

// Nothing tells twins apart, so they stay as they came.
static_assert(kept_apart<narrow, twin>);
static_assert(is_same_v<canonical_t<list<narrow, twin, narrow>>, list<narrow, twin>>);
static_assert(is_same_v<canonical_t<list<twin, narrow, twin>>, list<twin, narrow>>);

// Layout does, also inside other types; and so do the types of template arguments.
template <auto>
struct constant;
static_assert(in_one_order<narrow, wide> && in_one_order<const narrow*, const wide*>);
static_assert(in_one_order<narrow (&)[2], wide (&)[2]> && in_one_order<void(narrow), void(wide)>);
static_assert(in_one_order<list<narrow, wide>, list<wide, narrow>>);
static_assert(in_one_order<std::array<narrow, 2>, std::array<wide, 2>>);
static_assert(in_one_order<constant<1>, constant<1L>>);
static_assert(in_one_order<list<constant<1>>, list<constant<1U>>>);

template <auto, class>
struct value_first;
static_assert(std::is_same_v<
              foldsort::types::canonical_t<std::tuple<value_first<1, int>, value_first<1L, int>>>,
              foldsort::types::canonical_t<std::tuple<value_first<1L, int>, value_first<1, int>>>>);
