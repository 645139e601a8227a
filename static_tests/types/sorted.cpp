// sorted_t, argsort_t and the ready keys.
#include "static_tests/types/support.hpp"

#include <foldsort/types/canonical.hpp>
#include <foldsort/types/keys.hpp>
#include <foldsort/types/sorted.hpp>

#include <boost/hana/functional/id.hpp>
#include <boost/hana/greater.hpp>
#include <boost/hana/ordering.hpp>
#include <boost/mp11/list.hpp>

#include <functional>
#include <string_view>
#include <tuple>
#include <variant>

namespace types = foldsort::types;
using std::is_same_v, support::bytes, support::list, types::argsort_t, types::sorted_t;

template <template <class...> class List>
constexpr bool keeps_template =
    is_same_v<sorted_t<List<double, char, short>, hana::sizeof_>, List<char, short, double>>;
static_assert(keeps_template<std::tuple> && keeps_template<std::variant> && keeps_template<list>);
static_assert(keeps_template<boost::mp11::mp_list> && keeps_template<hana::tuple>);
static_assert(is_same_v<sorted_t<std::pair<int, char>, types::size>, std::pair<char, int>>);
static_assert(is_same_v<sorted_t<const list<int, char>, types::size>, list<char, int>>);
static_assert(is_same_v<sorted_t<list<>, types::size>, list<>>);
static_assert(is_same_v<sorted_t<list<int>, types::size>, list<int>>);
static_assert(is_same_v<argsort_t<list<>, types::name>, std::index_sequence<>>);

// Stable in both directions, with every kind of key and of comparator.
using ties = list<short, char, int, unsigned char, unsigned short>;
template <auto Key, auto Comp = foldsort::less>
constexpr bool rises = is_same_v<argsort_t<ties, Key, Comp>, std::index_sequence<1, 3, 0, 4, 2>>;
template <auto Key, auto Comp>
constexpr bool falls = is_same_v<argsort_t<ties, Key, Comp>, std::index_sequence<2, 0, 4, 1, 3>>;

constexpr auto as_number = [](auto t) { return sizeof(typename decltype(t)::type); };
constexpr auto as_std_constant = [](auto t) {
  return std::alignment_of<typename decltype(t)::type>{};
};
constexpr auto as_pair = [](auto t) { return std::pair{0.5, as_number(t)}; };
constexpr auto as_text = [](auto t) {
  return as_number(t) == 1 ? "a" : as_number(t) == 2 ? "b" : "c";
};
constexpr auto as_tuple = [](auto t) { return hana::make_tuple(hana::int_c<0>, hana::sizeof_(t)); };
constexpr auto of_mixed_type = [](auto t) {
  return static_cast<typename decltype(t)::type>(as_number(t));
};

static_assert(rises<hana::sizeof_> && rises<types::size> && rises<types::alignment>);
static_assert(rises<as_number> && rises<as_std_constant> && rises<as_pair> && rises<as_text>);
static_assert(rises<as_tuple, hana::less> && rises<of_mixed_type>);
static_assert(rises<hana::id, hana::ordering(hana::sizeof_)>);
static_assert(falls<hana::sizeof_, foldsort::greater> && falls<as_number, foldsort::greater>);
static_assert(falls<hana::sizeof_, hana::greater> && falls<as_number, hana::greater>);
static_assert(falls<hana::sizeof_, std::greater<>{}> &&
              falls<hana::sizeof_, std::greater<std::size_t>{}>);

template <std::size_t Value>
struct bare_constant {
  static constexpr std::size_t value = Value;
};
constexpr auto as_bare_constant = [](auto t) { return bare_constant<as_number(decltype(t){})>{}; };
static_assert(rises<as_bare_constant> && falls<as_bare_constant, std::ranges::greater{}>);

constexpr auto on_values = [](std::size_t a, std::size_t b) { return a > b; };
constexpr auto on_constants = []<class A, class B>(A, B) {
  return hana::bool_c<(A::value > B::value)>;
};
static_assert(falls<types::size, on_values> && falls<as_number, on_values>);
static_assert(falls<types::size, on_constants>);

using with_lambdas = sorted_t<list<char, int>, [](auto t) { return hana::sizeof_(t); },
                              [](auto a, auto b) { return b < a; }>;
static_assert(is_same_v<with_lambdas, list<int, char>>);

// Size and alignment take a shortcut, which must not confuse the two.
using disputed = list<short, bytes<3>>;
static_assert(is_same_v<argsort_t<disputed, hana::sizeof_>, std::index_sequence<0, 1>>);
static_assert(is_same_v<argsort_t<disputed, hana::alignof_>, std::index_sequence<1, 0>>);
static_assert(is_same_v<argsort_t<disputed, types::alignment>, std::index_sequence<1, 0>>);

// Packing by falling alignment.
using loose = std::tuple<char, double, char, int, short>;
using packed = sorted_t<loose, types::alignment, foldsort::greater>;
static_assert(is_same_v<packed, std::tuple<double, int, short, char, char>>);
static_assert(sizeof(packed) == 16 && sizeof(loose) > 16);

// Any type that the key accepts.
struct incomplete;
struct abstract {
  virtual void f() = 0;
};
template <class T>
struct holder {
  T member;
};

static_assert(is_same_v<sorted_t<list<abstract, const volatile short, char&&, int[9]>, types::size>,
                        list<char&&, const volatile short, abstract, int[9]>>);
using awkward =
    list<void, incomplete, holder<incomplete>, const int&, abstract, bool() const, char[]>;
using by_name =
    list<abstract, bool() const, char[], const int&, holder<incomplete>, incomplete, void>;
static_assert(is_same_v<sorted_t<awkward, types::name>, by_name>);
static_assert(
    is_same_v<sorted_t<awkward, types::name, [](auto a, auto b) { return a < b; }>, by_name>);

static_assert(std::is_invocable_v<decltype(types::size), hana::type<int>>);
static_assert(!std::is_invocable_v<decltype(types::size), hana::type<void>>);
static_assert(!std::is_invocable_v<decltype(types::alignment), hana::type<incomplete>>);
static_assert(types::alignment(hana::type_c<bytes<8>>) == hana::size_c<1>);
static_assert(types::size(hana::type_c<bytes<8>>) == hana::size_c<8>);

static_assert(types::name(hana::type_c<int>) == "int");
static_assert(types::name(hana::type_c<holder<double>>) == "holder<double>");
static_assert(hana::equal(types::name(hana::type_c<int>), types::name(hana::type_c<int>)));
static_assert(!hana::equal(types::name(hana::type_c<int>), types::name(hana::type_c<char>)));

// A key's own order overrules its ::value.
template <int N>
struct priority {
  static constexpr int value = N;
  template <int M>
  constexpr bool operator<(priority<M>) const {
    return N > M;
  }
};
constexpr auto as_priority = [](auto t) { return priority<sizeof(typename decltype(t)::type)>{}; };
static_assert(falls<as_priority, foldsort::less>);

struct bee {
  static constexpr char name[] = "bee";
};
struct ant {
  static constexpr char name[] = "ant";
};
constexpr auto own_name = [](auto t) -> auto& { return decltype(t)::type::name; };
static_assert(is_same_v<sorted_t<list<bee, ant>, own_name>, list<ant, bee>>);

// Lists of values.
namespace value_lists {

template <auto...>
struct values;
template <int...>
struct ints;
template <int... Values>
using sequence = std::integer_sequence<int, Values...>;
enum class colour { red, green, blue };

using foldsort::types::argsort_t;
using foldsort::types::canonical_t;
using foldsort::types::sorted_t;
constexpr auto last_digit = [](int value) { return value % 10; };

static_assert(std::is_same_v<sorted_t<sequence<3, -1, 2>>, sequence<-1, 2, 3>>);
static_assert(std::is_same_v<sorted_t<sequence<>>, sequence<>>);
static_assert(std::is_same_v<argsort_t<sequence<3, 1, 2>>, std::index_sequence<1, 2, 0>>);
static_assert(
    std::is_same_v<sorted_t<ints<21, 9, 11>, last_digit, foldsort::greater>, ints<9, 21, 11>>);
static_assert(
    std::is_same_v<sorted_t<values<colour::blue, colour::red>>, values<colour::red, colour::blue>>);
static_assert(std::is_same_v<sorted_t<values<'a', 2U, -1L>>, values<-1L, 2U, 'a'>>);
static_assert(std::is_same_v<canonical_t<sequence<10, 9, 10, -2>>, sequence<-2, 9, 10>>);
static_assert(std::is_same_v<canonical_t<values<1L, 1, 0, 1>>, canonical_t<values<0, 1, 1L>>>);
static_assert(!std::is_same_v<canonical_t<values<1L, 1>>, values<1>>);

} // namespace value_lists

// `by` and `descending` take the ready keys, and any others.
using mixed = list<char[3], int, short[3], char, int[2]>;
static_assert(is_same_v<sorted_t<mixed, foldsort::by(types::alignment, types::size)>,
                        list<char, char[3], short[3], int, int[2]>>);
static_assert(is_same_v<argsort_t<mixed, foldsort::descending(types::alignment)>,
                        std::index_sequence<1, 4, 2, 0, 3>>);
static_assert(
    is_same_v<argsort_t<mixed, foldsort::by(foldsort::descending(hana::alignof_), as_number),
                        foldsort::greater>,
              std::index_sequence<0, 3, 2, 4, 1>>);
static_assert(is_same_v<sorted_t<list<int, float, char>, foldsort::by(types::size, types::name)>,
                        list<char, float, int>>);
