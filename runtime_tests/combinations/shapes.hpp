// The shapes of table. Each has `of<Source>::table`: a constant with the rows of `Source::rows`, in
// their order (see combination.hpp). To add one, write it here and name it in the list at the end.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/proxy_range.hpp"
#include "runtime_tests/combinations/samples.hpp"

#include <foldsort/core.hpp>
#include <foldsort/table.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <ranges>
#include <span>
#include <type_traits>
#include <utility>

namespace combinations {

// What an array provides.
inline constexpr std::uint32_t like_an_array = fixed_length | bounded_length | stored_rows;

template <class Source, std::size_t N>
constexpr auto pick_rows(auto place) {
  return [&]<std::size_t... I>(std::index_sequence<I...>) {
    return std::array<typename Source::row, N>{Source::rows[place(I)]...};
  }(std::make_index_sequence<N>{});
}

template <class Source>
inline constexpr auto reversed_rows =
    pick_rows<Source, Source::size>([](std::size_t i) { return Source::size - 1 - i; });

struct standard_array {
  static constexpr level about{"std::array", like_an_array};
  template <class Source>
  struct of {
    static constexpr auto table = Source::rows;
  };
};

struct c_array {
  static constexpr level about{"C array", like_an_array, some_rows};
  template <class Source, class = std::make_index_sequence<Source::size>>
  struct of;
  template <class Source, std::size_t... I>
  struct of<Source, std::index_sequence<I...>> {
    static constexpr typename Source::row table[]{Source::rows[I]...};
  };
};

struct part_filled_list {
  static constexpr level about{"fixed_list", bounded_length | stored_rows};
  template <class Source>
  struct of {
    static constexpr foldsort::fixed_list<typename Source::row, Source::size + 3> table{
        Source::rows.begin(), Source::rows.end()};
  };
};

struct fixed_span {
  static constexpr level about{"span of fixed extent", like_an_array};
  template <class Source>
  struct of {
    static constexpr std::span<const typename Source::row, Source::size> table{Source::rows};
  };
};

struct reversing_view {
  static constexpr level about{"views::reverse of a span", stored_rows};
  template <class Source>
  struct of {
    static constexpr std::ranges::reverse_view table{
        std::span<const typename Source::row>(reversed_rows<Source>)};
  };
};

// For rows of int, it has the very size of an array of them.
struct owning_view {
  static constexpr level about{"views::transform that owns"};
  template <class Source>
  struct row_numbered {
    constexpr typename Source::row operator()(unsigned i) const { return Source::rows[i]; }
  };
  template <class Source>
  struct of {
    static constexpr std::ranges::transform_view table{
        tabulate<unsigned, Source::size>(std::identity{}), row_numbered<Source>{}};
  };
};

// As for std::ranges, the comparator or the projection must be one that takes a proxy.
template <label Name, std::uint32_t Needs>
struct proxies {
  static constexpr level about{Name.text, 0, Needs | takes_proxies};
  template <class Source>
  struct of {
    static constexpr proxy_range<typename Source::row> table{Source::rows.data(), Source::size};
  };
};

struct backwards {
  static constexpr level about{"class that iterates backwards", like_an_array};
  template <class Row, std::size_t N>
  struct holder {
    static constexpr std::size_t size() { return N; }
    constexpr auto begin() const { return stored.rbegin(); }
    constexpr auto end() const { return stored.rend(); }
    std::array<Row, N> stored;
  };
  template <class Source>
  struct of {
    static constexpr holder<typename Source::row, Source::size> table{reversed_rows<Source>};
  };
};

struct derived_array {
  static constexpr level about{"class derived from std::array", like_an_array};
  template <class Row, std::size_t N>
  struct derived : std::array<Row, N> {};
  template <class Source>
  struct of {
    static constexpr derived<typename Source::row, Source::size> table{Source::rows};
  };
};

struct shortened_array {
  static constexpr level about{"derived array with its own end", bounded_length | stored_rows,
                               some_rows};
  template <class Row, std::size_t N>
  struct derived : std::array<Row, N> {
    constexpr std::size_t size() const { return used; }
    constexpr auto end() const { return this->begin() + used; }
    std::size_t used;
  };
  template <class Source>
  struct of {
    static constexpr derived<typename Source::row, Source::size + 5> table{
        pick_rows<Source, Source::size + 5>([](std::size_t i) { return i % Source::size; }),
        Source::size};
  };
};

struct our_index {
  static constexpr level about{"an index", stored_rows, tagged_rows};
  template <class Source>
  struct of {
    static constexpr auto table =
        foldsort::index_v<reversed_rows<Source>, foldsort::less, typename Source::tag_of{}>;
  };
};

struct our_set {
  static constexpr level about{"a sorted_set", stored_rows, tagged_rows};
  template <class Source>
  struct by_tag {
    constexpr bool operator()(const typename Source::row& a, const typename Source::row& b) const {
      return typename Source::tag_of{}(a) < typename Source::tag_of{}(b);
    }
  };
  template <class Source>
  struct of {
    static constexpr auto table = foldsort::make_set(reversed_rows<Source>, by_tag<Source>{});
  };
};

struct our_map {
  static constexpr level about{"a sorted_map", stored_rows,
                               int_values | rising_keys | distinct_keys};
  template <class Source>
  struct of {
    static constexpr auto table = foldsort::make_map(reversed_rows<Source>, Source::comp);
  };
};

inline constexpr list<standard_array, c_array, part_filled_list, fixed_span, reversing_view,
                      owning_view, proxies<"proxies of integers", one_integer | map_rows>,
                      proxies<"proxies of records", tagged_rows>, backwards, derived_array,
                      shortened_array, our_index, our_set, our_map>
    shapes;

} // namespace combinations
