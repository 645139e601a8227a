// The keys. To add one, add a line to a list at the end.
#pragma once

#include "runtime_tests/combinations/level.hpp"
#include "runtime_tests/combinations/samples.hpp"
#include "runtime_tests/combinations/values.hpp"

#include <foldsort/core.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

namespace combinations {

template <class A, class B = nothing, class C = nothing, class D = nothing>
struct record {
  A a;
  B b;
  C c;
  D d;
  int tag;
  static constexpr std::tuple members{&record::a, &record::b, &record::c, &record::d};
};

// One part of a key.
template <const auto& Samples, bool Descends = false>
struct part {
  using type = typename std::remove_cvref_t<decltype(Samples)>::value_type;
  static constexpr bool descends = Descends;
  static constexpr bool starts_with_null = [] {
    if constexpr (std::is_pointer_v<type>) return &Samples == &c_strings_or_null<unit_t<type>>;
    return false;
  }();

  // Deals the five bits of a key's rank out to its parts, so that keys rise with their ranks and
  // each part reaches both its extremes.
  static constexpr void set(type& out, std::size_t nth, std::size_t parts, std::size_t rank,
                            bool in_capitals) {
    const std::size_t below = 5 * (parts - nth - 1) / parts;
    const std::size_t most = (std::size_t{1} << (5 * (parts - nth) / parts - below)) - 1;
    const std::size_t place = (rank >> below & most) * (ranks - 1) / most;
    const type& sample = Samples[(Descends ? ranks - 1 - place : place) +
                                 (in_capitals ? Samples.size() - ranks : 0)];
    if constexpr (std::is_array_v<type>) {
      for (std::size_t i = 0; i != std::extent_v<type>; ++i) out[i] = sample[i];
    } else {
      out = sample;
    }
  }
};

template <const auto& Samples>
using falling_part = part<Samples, true>;

// What follows from the parts alone. A key adds `about`, `row`, `projection`, and `make(rank,
// in_capitals)`.
template <class... Parts>
struct made_of {
  using types = list<typename Parts::type...>;
  static constexpr bool has_text = (text<typename Parts::type> || ...);
  static constexpr std::uint32_t traits =
      provided_if(has_text, some_text) |
      provided_if((number<typename Parts::type> || ...), a_number) |
      provided_if((array<typename Parts::type> || ...), an_array) |
      provided_if((std::is_integral_v<typename Parts::type> && ...) && sizeof...(Parts) == 1,
                  one_integer) |
      provided_if(!(Parts::starts_with_null || ...), never_null);

  static oracle::columns columns() { return {column_of<typename Parts::type>(Parts::descends)...}; }

  static constexpr void set(std::size_t rank, bool in_capitals, typename Parts::type&... out) {
    std::size_t nth = 0;
    (Parts::set(out, nth++, sizeof...(Parts), rank, in_capitals), ...);
  }
};

template <label Name, const auto& Samples>
struct plain : made_of<part<Samples>> {
  using type = typename part<Samples>::type;
  using row = record<type>;
  static constexpr auto projection = &row::a;
  static constexpr level about{
      Name.text,
      plain::traits | provided_if(plain::has_text, foldable_key) |
          provided_if(!std::is_array_v<type>, storable_key) |
          provided_if(std::is_pointer_v<type>, one_c_string) |
          provided_if(std::is_class_v<type> || std::is_integral_v<type> || std::is_enum_v<type>,
                      builtin_order)};

  static constexpr row make(std::size_t rank, bool in_capitals) {
    row result{};
    plain::set(rank, in_capitals, result.a);
    return result;
  }
};

// A pair or a tuple.
template <label Name, template <class...> class Tuple, const auto&... Samples>
struct joined : made_of<part<Samples>...> {
  using type = Tuple<typename part<Samples>::type...>;
  using row = record<type>;
  template <class... Probes>
  using probe = Tuple<Probes...>;
  static constexpr auto projection = &row::a;
  static constexpr level about{Name.text, joined::traits | several_parts | storable_key};

  static constexpr row make(std::size_t rank, bool in_capitals) {
    row result{};
    std::apply([&](auto&... out) { joined::set(rank, in_capitals, out...); }, result.a);
    return result;
  }
};

// Members of a record, which `Project` makes a projection of.
template <label Name, auto Project, class... Parts>
struct projected : made_of<Parts...> {
  using row = record<typename Parts::type...>;
  template <class... Probes>
  using probe = std::tuple<Probes...>;
  static constexpr auto with_members(auto use) {
    return [&]<std::size_t... Nth>(std::index_sequence<Nth...>) {
      return use(std::get<Nth>(row::members)...);
    }(std::index_sequence_for<Parts...>{});
  }
  static constexpr auto projection = with_members(Project);
  static constexpr level about{Name.text, projected::traits | several_parts |
                                              provided_if(
                                                  projected::has_text && !requires {
                                                    std::get<0>(projection(row{}));
                                                  }, foldable_key)};

  static constexpr row make(std::size_t rank, bool in_capitals) {
    row result{};
    with_members([&](auto... members) { projected::set(rank, in_capitals, result.*members...); });
    return result;
  }
};

template <class A, class B>
struct tie_both {
  constexpr auto operator()(const auto& row) const { return std::tie(row.*a, row.*b); }
  A a;
  B b;
};

inline constexpr auto by_all = [](auto... members) { return foldsort::by(members...); };
inline constexpr auto by_second_descending = [](auto a, auto b) {
  return foldsort::by(a, foldsort::descending(b));
};
inline constexpr auto descending_alone = [](auto a) { return foldsort::descending(a); };
inline constexpr auto descending_by_all = [](auto... members) {
  return foldsort::descending(foldsort::by(members...));
};
inline constexpr auto tied = []<class A, class B>(A a, B b) { return tie_both<A, B>{a, b}; };

// Each list is compiled by the source file of its name.

inline constexpr list<
    plain<"sparse int", sparse<int>>, plain<"consecutive int", consecutive<int, -3>>,
    plain<"unsigned char", sparse<unsigned char>>, plain<"uint64_t", sparse<std::uint64_t>>,
    plain<"consecutive scoped enum", consecutive<scoped, 224>>,
    plain<"sparse unscoped enum", sparse<unscoped, int>>, plain<"float", reals<float>>,
    plain<"double", reals<double>>, plain<"class that converts to int", sparse<handle, int>>>
    number_keys;

inline constexpr list<plain<"string_view", views<char>>, plain<"C string", c_strings<char>>,
                      plain<"C string or null", c_strings_or_null<char>>,
                      plain<"char[40]", character_arrays<char>>,
                      plain<"u16string_view", views<char16_t>>,
                      plain<"wide C string or null", c_strings_or_null<wchar_t>>,
                      plain<"wchar_t[40]", character_arrays<wchar_t>>>
    text_keys;

inline constexpr list<
    plain<"class with <=>", sparse<version, int>>, plain<"uint8_t[3]", arrays<std::uint8_t, 3>>,
    joined<"pair<unsigned char, int>", std::pair, sparse<unsigned char>, sparse<int>>,
    joined<"tuple<int, float, u8string_view>", std::tuple, sparse<int>, reals<float>,
           views<char8_t>>,
    projected<"tie(int[2], char32_t[40])", tied, part<arrays<int, 2>>,
              part<character_arrays<char32_t>>>,
    projected<"by(unsigned char, descending(int))", by_second_descending,
              part<sparse<unsigned char>>, falling_part<sparse<int>>>,
    projected<"by(C string or null, unsigned)", by_all, part<c_strings_or_null<char>>,
              part<sparse<unsigned>>>,
    projected<"descending(by(string_view, int64_t))", descending_by_all, falling_part<views<char>>,
              falling_part<sparse<std::int64_t>>>,
    projected<"descending(short)", descending_alone, falling_part<sparse<short>>>,
    projected<"GUID", by_all, part<sparse<std::uint32_t>>, part<sparse<std::uint16_t>>,
              part<sparse<std::uint16_t>>, part<arrays<std::uint8_t, 8>>>>
    composite_keys;

inline constexpr auto keys = number_keys + text_keys + composite_keys;

} // namespace combinations
