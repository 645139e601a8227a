// One spelling for a set of types.
#pragma once

#include <foldsort/core/order.hpp>
#include <foldsort/types/detail/pack.hpp>
#include <foldsort/types/keys.hpp>
#include <foldsort/types/practical/fingerprint.hpp>
#include <foldsort/types/practical/lists.hpp>
#include <foldsort/types/practical/value_sort.hpp>
#include <foldsort/types/sorted.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort::types {
namespace detail {

// Sorting by name leaves namesakes side by side. Only among those can a type be a repeat, and only
// std::is_same decides that it is.
struct group {
  std::size_t first;
  std::size_t size;
};

template <std::size_t N>
constexpr std::array<group, N> groups_of(const std::array<bool, N>& named_as_previous) {
  std::array<group, N> groups{};
  for (std::size_t first = 0, last = 0; first != N;) {
    while (++last != N && named_as_previous[last]) {
    }
    for (const group namesakes{first, last - first}; first != last;) groups[first++] = namesakes;
  }
  return groups;
}

template <class A, class B>
using named_alike = std::bool_constant<named<A>::text::value == named<B>::text::value>;

constexpr std::size_t first_true(std::initializer_list<bool> flags) {
  std::size_t index = 0;
  while (!flags.begin()[index]) ++index;
  return index;
}

template <class T>
struct fingerprint_of : std::integral_constant<std::uint64_t, fingerprint<T>> {};

// Where T first stands among its namesakes, and what sets it apart if any is another type.
template <class T, class Namesakes>
struct standing;

template <class T, class... Namesakes>
struct standing<T, pack<Namesakes...>> {
  using first =
      std::integral_constant<std::size_t, detail::first_true({std::is_same_v<T, Namesakes>...})>;
  using tie_break = std::conditional_t<all_true<std::is_same_v<T, Namesakes>...>::value,
                                       std::integral_constant<std::uint64_t, 0>, fingerprint_of<T>>;
};

// A rank is the group's position, and below it as much of the tie-break as there is room for.
inline constexpr std::uint64_t ranks_per_group = std::uint64_t{1} << 43U;
inline constexpr std::uint64_t rank_of_repeat = ~std::uint64_t{0};

template <class Standing, std::size_t Position, std::size_t First>
struct rank
    : std::integral_constant<std::uint64_t, Position == First + Standing::first::value
                                                ? First * ranks_per_group +
                                                      Standing::tie_break::value % ranks_per_group
                                                : rank_of_repeat> {};

template <class Sorted, std::size_t Nth, std::size_t First, std::size_t Size>
using rank_at = typename rank<standing<at_t<Sorted, Nth>, slice_t<pack, Sorted, First, Size>>, Nth,
                              First>::type;

template <bool... NamedAsPrevious>
struct grouping {
  static constexpr auto groups =
      detail::groups_of(std::array<bool, sizeof...(NamedAsPrevious)>{NamedAsPrevious...});
};

constexpr std::size_t count_kept(const auto& ranks) {
  std::size_t count = 0;
  for (const std::uint64_t value : ranks) count += value != rank_of_repeat ? 1 : 0;
  return count;
}

// The positions in order of rank. The repeats come last, and are left out.
// Grouping is a parameter because an alias for it would be expanded again for each Nth.
template <class Sorted, class Grouping, std::size_t... Nth>
struct distinct {
  using ranks = constant_keys<std::uint64_t, rank_at<Sorted, Nth, Grouping::groups[Nth].first,
                                                     Grouping::groups[Nth].size>...>;
  using type =
      typename value_sort<ranks, foldsort::less, detail::count_kept(ranks::values())>::type;
};

template <class Sorted, class Indices>
struct canonical_positions;

template <class Sorted, std::size_t... Nth>
struct canonical_positions<Sorted, std::index_sequence<Nth...>>
    : distinct<
          Sorted,
          grouping<named_alike<at_t<Sorted, Nth>, at_t<Sorted, Nth == 0 ? 0 : Nth - 1>>::value...>,
          Nth...> {};

template <class List>
struct canonical {
  using sorted = sorted_t<elements_t<List>, types::name>;
  using positions =
      typename canonical_positions<sorted, std::make_index_sequence<sorted::size>>::type;
  using type = pick_t<List, positions, sorted>;
};

// Values that tie may yet differ, as 1 and 1L do, so their constants are told apart as types are.
template <value_list List>
struct canonical<List> {
  using distinct = typename canonical<elements_t<List>>::type;
  using type = pick_t<List, argsort_t<distinct, key_of_value<identity{}>{}>, distinct>;
};

} // namespace detail

/// `List`, which is any `L<Ts...>`, sorted by `name` and without repeats. Distinct types are never
/// merged. The order of the input does not matter, except among types that agree in name, layout
/// and template arguments, such as two `[] {}` under GCC. The order differs between compilers.
/// No type keeps its place, so `std::monostate` may leave the front of a variant.
/// A list of values comes out in order of value, without repeats.
template <detail::any_list List>
using canonical_t = typename detail::canonical<List>::type;

} // namespace foldsort::types
