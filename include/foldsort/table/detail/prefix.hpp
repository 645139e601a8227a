// A probe for a key of several parts: the values of the first few of them.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/view_of.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// What is wanted of one part. `side` is negative if that part of a row comes before it.
template <class Part>
struct wanted {
  template <class Given>
    requires std::is_convertible_v<const Given&, Part>
  constexpr explicit wanted(const Given& given) : value(static_cast<Part>(given)) {}
  constexpr int side(const auto& comp, const Part& own) const {
    return detail::compare_parts(comp, own, value);
  }
  Part value;
};

template <any_text Part>
struct wanted<Part> {
  template <class Given>
    requires std::is_convertible_v<const Given&, view_t<Part>>
  constexpr explicit wanted(const Given& given) : value(detail::view_of<view_t<Part>>(given)) {}
  constexpr int side(const auto& comp, const Part& own) const {
    if constexpr (std::is_pointer_v<Part>)
      if (FOLDSORT_DETAIL_IS_NULL(own)) return -1;
    return detail::compare_parts(comp, detail::view_of<view_t<Part>>(own), value);
  }
  view_t<Part> value;
};

// 70,000 is beyond every std::uint16_t, and is not 4,464. But '\xe9' is the unsigned char 0xe9.
template <integer Part>
struct wanted<Part> {
  template <class Given>
    requires(integer<Given> || (std::is_enum_v<Given> && std::is_convertible_v<Given, Part>))
  constexpr explicit wanted(const Given& given) : value(static_cast<Part>(given)) {
    if constexpr (sizeof(Given) > sizeof(Part))
      beyond = less(value, +given) ? -1 : less(+given, value) ? 1 : 0;
    if (beyond != 0) beyond = less(+given, 0) ? 1 : -1;
  }
  constexpr int side(const auto& /*comp*/, Part own) const {
    return beyond != 0 ? beyond : int{value < own} - int{own < value};
  }
  Part value;
  int beyond = 0;
};

template <class Part>
struct wanted<reversed_key<Part>> : wanted<std::remove_cvref_t<Part>> {
  using forwards = wanted<std::remove_cvref_t<Part>>;
  using forwards::forwards;
  constexpr explicit wanted(const reversed_key<Part>& given) : forwards(given.key) {}
  constexpr int side(const auto& comp, const reversed_key<Part>& own) const {
    return -forwards::side(comp, own.key);
  }
};

// The parts of a Key from Nth on.
template <class Key, std::size_t Nth = 0, bool IsPastTheEnd = (Nth == part_count<Key>)>
class prefix {
  using Part = std::remove_cvref_t<decltype(detail::part_of<Nth>(std::declval<const Key&>()))>;
  using rest = prefix<Key, Nth + 1>;

public:
  constexpr prefix() : absent_() {}

  template <class First, class... Rest>
    requires std::is_constructible_v<wanted<Part>, const First&> &&
                 std::is_constructible_v<rest, const Rest&...>
  constexpr prefix(const First& first, const Rest&... others)
      : is_given_(true), wanted_(first), rest_(others...) {}

  constexpr int side(const auto& comp, const Key& key) const {
    if (!is_given_) return 0;
    const int sign = wanted_.side(comp, detail::part_of<Nth>(key));
    return sign != 0 ? sign : rest_.side(comp, key);
  }

private:
  bool is_given_ = false;
  union {
    char absent_;
    wanted<Part> wanted_;
  };
  rest rest_;
};

template <class Key, std::size_t Nth>
class prefix<Key, Nth, true> {
public:
  constexpr int side(const auto& /*comp*/, const Key& /*key*/) const { return 0; }
};

// A key that `descending` makes is looked up as a key of that one part.
template <class Key>
struct whole_key : std::type_identity<Key> {};
template <class Part>
struct whole_key<reversed_key<Part>> : std::type_identity<composite_key<reversed_key<Part>>> {};

template <class Key, class Probe>
concept gives_all_parts =
    (is_our_key<Probe> || is_tuple<Probe>) && !std::is_constructible_v<prefix<Key>, const Probe&>;

// How an index on several keys is searched: like `probing`, in probe.hpp.
template <class Key, class Comp>
struct prefix_probing {
  using whole = typename whole_key<Key>::type;
  using braced = prefix<whole>;

  template <class Probe>
  static constexpr bool takes =
      std::is_constructible_v<braced, const Probe&> || gives_all_parts<whole, Probe>;

  template <class Probe>
  static constexpr braced prepare(const Probe& probe) {
    if constexpr (gives_all_parts<whole, Probe>) {
      return unpack(probe, std::make_index_sequence<part_count<Probe>>{});
    } else {
      return braced(probe);
    }
  }

  static constexpr bool is_before(const Comp& comp, const Key& key, const braced& probe) {
    return side(comp, key, probe) < 0;
  }
  static constexpr bool is_after(const Comp& comp, const Key& key, const braced& probe) {
    return side(comp, key, probe) > 0;
  }

private:
  template <class Probe, std::size_t... Nth>
  static constexpr braced unpack(const Probe& probe, std::index_sequence<Nth...>) {
    return braced(detail::part_of<Nth>(probe)...);
  }

  static constexpr int side(const Comp& comp, const Key& key, const braced& probe) {
    if constexpr (!std::is_same_v<whole, Key>) {
      return prefix_probing<whole, Comp>::side(comp, whole{{{key}}}, probe);
    } else if constexpr (folds_case<Comp>) {
      return probe.side(comp, key);
    } else {
      return falling<Comp, Key> ? -probe.side(less, key) : probe.side(less, key);
    }
  }

  template <class, class>
  friend struct prefix_probing;
};

// A key of several parts that is reversed as a whole takes the same probes.
template <class Inner, class Comp>
  requires is_our_key<std::remove_cvref_t<Inner>> || is_tuple<std::remove_cvref_t<Inner>>
struct prefix_probing<reversed_key<Inner>, Comp>
    : prefix_probing<std::remove_cvref_t<Inner>, Comp> {
  using forwards = prefix_probing<std::remove_cvref_t<Inner>, Comp>;
  using typename forwards::braced;

  static constexpr bool is_before(const Comp& comp, const reversed_key<Inner>& key,
                                  const braced& probe) {
    return forwards::is_after(comp, key.key, probe);
  }
  static constexpr bool is_after(const Comp& comp, const reversed_key<Inner>& key,
                                 const braced& probe) {
    return forwards::is_before(comp, key.key, probe);
  }
};

} // namespace foldsort::detail

FOLDSORT_DETAIL_END_OWN_NAMES
