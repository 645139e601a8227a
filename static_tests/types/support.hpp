// Elements that tie, and long lists of types.
#pragma once

#include <boost/hana/bool.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/type.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace hana = boost::hana; // NOLINT(misc-unused-alias-decls)

namespace support {

template <class A, class B>
constexpr bool same_type(const A&, const B&) {
  return std::is_same_v<A, B>;
}

// Ordered by key alone. The tag is its position in the input.
template <int Key, int Tag>
struct item {
  static constexpr int key = Key;
  static constexpr int tag = Tag;
};

inline constexpr auto by_key = []<class A, class B>(hana::basic_type<A>, hana::basic_type<B>) {
  return hana::bool_c<(A::key < B::key)>;
};

template <int... Key, int... Tag>
constexpr auto tag_items(std::integer_sequence<int, Tag...>) {
  return hana::tuple_t<item<Key, Tag>...>;
}

template <int... Key>
inline constexpr auto items = tag_items<Key...>(std::make_integer_sequence<int, sizeof...(Key)>{});

template <class...>
struct list;

template <std::size_t Size>
struct bytes {
  char data[Size];
};

template <template <class...> class List, std::size_t Stride, std::size_t... I>
std::type_identity<List<bytes<(I + 1) * Stride % (sizeof...(I) + 1)>...>>
    stride_through(std::index_sequence<I...>);

// The sizes 1 to N, in steps of Stride modulo N + 1, to which it must be coprime. A stride of 1
// ascends, and one of N descends.
template <std::size_t N, std::size_t Stride, template <class...> class List = list>
using sizes = typename decltype(stride_through<List, Stride>(std::make_index_sequence<N>{}))::type;

template <class... Ts>
using type_tuple = hana::tuple<hana::type<Ts>...>;

} // namespace support
