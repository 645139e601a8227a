// The radix and text shortcuts against a plain stable sort, on the keys most likely to trip them.
#include "static_tests/support/insertion_order.hpp"
#include "static_tests/support/tables.hpp"

#include <foldsort/sort/argsort.hpp>

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <string_view>
#include <tuple>
#include <utility>

using foldsort::greater;
using foldsort::less;
using std::array;
using namespace std::string_view_literals;

constexpr bool agrees(const auto& table) {
  return foldsort::argsort(table) == support::insertion_order(table, less) &&
         foldsort::argsort(table, greater) == support::insertion_order(table, greater);
}

// Radix: the extremes of each width and sign, with ties, alone and as an enum.
template <class T>
constexpr bool agrees_on_extremes() {
  static_assert(foldsort::detail::ordered_as_number<decltype(less), T>);
  constexpr T low = std::numeric_limits<T>::lowest();
  constexpr T high = std::numeric_limits<T>::max();
  return agrees(array<T, 11>{high, low, T(0), T(1), T(-1), T(high - 1), T(low + 1), T(high / 2),
                             high, T(0), low});
}

template <class... Ts>
constexpr bool all_agree_on_extremes = (agrees_on_extremes<Ts>() && ...);
static_assert(all_agree_on_extremes<bool, char, signed char, unsigned char, wchar_t, char8_t,
                                    char16_t, char32_t>);
static_assert(all_agree_on_extremes<short, unsigned short, int, unsigned>);
static_assert(all_agree_on_extremes<long, unsigned long, long long, unsigned long long>);

enum class narrow : std::int8_t { low = -128, minus = -1, zero = 0, high = 127 };
enum wide : std::uint64_t { nothing = 0, half = 1ULL << 63U, all = ~0ULL };
static_assert(agrees(array{narrow::high, narrow::minus, narrow::low, narrow::zero, narrow::minus}));
static_assert(agrees(array{all, nothing, half, all}));

// An enum with an order of its own must not take the shortcut.
enum class backwards { a, b, c };
constexpr bool operator<(backwards x, backwards y) { return int(x) > int(y); }
static_assert(foldsort::argsort({backwards::b, backwards::a, backwards::c}) ==
              array<std::size_t, 3>{2, 0, 1});

// Keys that differ in a few bits only, so that passes are skipped.
static_assert(agrees(array{0x500, 0x100, 0x300, 0x100}) && agrees(array{7, 7, 7}));
static_assert(agrees(array{1LL << 62U, 0LL, 1LL << 61U}));

// Either side of the lengths at which the digit widens.
static_assert(agrees(support::keys<int, 7>) && agrees(support::keys<int, 8>));
static_assert(agrees(support::keys<long long, 15>) && agrees(support::keys<long long, 16>));
static_assert(agrees(support::keys<signed char, 63>) && agrees(support::keys<signed char, 64>));

template <class Float>
constexpr bool agrees_on_special_values() {
  using limits = std::numeric_limits<Float>;
  return agrees(array<Float, 14>{0, -Float{0}, limits::quiet_NaN(), limits::infinity(), 1, -1,
                                 -limits::quiet_NaN(), limits::denorm_min(), -limits::denorm_min(),
                                 -limits::infinity(), limits::max(), limits::lowest(), 0,
                                 limits::quiet_NaN()});
}
static_assert(agrees_on_special_values<float>() && agrees_on_special_values<double>());
static_assert(agrees_on_special_values<long double>());

// Text, against the standard library's own comparison.
constexpr bool agrees_with_standard(const auto& views) {
  return foldsort::argsort(views) ==
             support::insertion_order(views, [](auto a, auto b) { return a < b; }) &&
         foldsort::argsort(views, std::greater<>{}) ==
             support::insertion_order(views, [](auto a, auto b) { return a > b; });
}

static_assert(foldsort::detail::ordered_as_text<decltype(less), std::string_view>);
static_assert(agrees_with_standard(array{"ab"sv, "\xff"sv, ""sv, "a\0b"sv, "a"sv, "a\0"sv,
                                         "\x80z"sv, "abc"sv, std::string_view{}, "a\0a"sv, "ab"sv,
                                         "\x7f"sv}));

// Views into a literal, a named array, one with spare room, a member, and a computed array.
constexpr char named[]{'b', 'a', '\xff', 'a', 'b', '\0', 'a', 'a', 'b', 'a', '\0', 'b'};
constexpr char padded[16] = "abab";
constexpr struct {
  int before;
  char text[12];
} member{1, "babaabbabab"};
static_assert(agrees_with_standard(support::views_into<24>("abba\0abab\xff"
                                                           "baab"sv)));
static_assert(agrees_with_standard(support::views_into<24>({named, sizeof named})));
static_assert(agrees_with_standard(support::views_into<24>({padded, sizeof padded})));
static_assert(agrees_with_standard(support::views_into<24>({member.text, sizeof member.text})));
static_assert(agrees_with_standard(support::computed_words<40>));
static_assert(agrees_with_standard(array{"b"sv, support::computed_words<40>[1], "a"sv}));
static_assert([] {
  const char local[]{'b', 'a', 'b', 'b', 'a', 'a', 'b', 'a', 'b', 'a'};
  return agrees_with_standard(support::views_into<12>({local, sizeof local}));
}());

static_assert(agrees(array<const char*, 8>{"b", "", nullptr, "\xe9", "ab", "a", nullptr, "b"}));
static_assert(agrees(array<const char*, 4>{padded + 1, padded + 9, member.text + 2, named}));

// C strings that only a loop can measure tie with equal literals, and come after null.
static_assert([] {
  char written[3]{};
  written[0] = 'a', written[1] = 'b';
  return agrees(array<const char*, 4>{"ab", written, written + 2, nullptr});
}());

// Pairs and tuples, which are sorted one member at a time.
static_assert(foldsort::detail::known_order<decltype(less), std::pair<std::string_view, narrow>>);
static_assert(agrees(array<std::pair<std::string_view, int>, 5>{
    {{"b", 1}, {"a", 2}, {"b", -1}, {"a", 2}, {"", 3}}}));
static_assert(agrees(array<std::tuple<int, const char*, double>, 4>{
    {{1, "b", 0.0}, {1, "a", 2.0}, {1, "b", -0.0}, {0, "z", 9.0}}}));

// A pair with an order of its own is not taken apart.
enum class suit { clubs, hearts };
using card = std::pair<suit, int>;
constexpr bool operator<(const card& a, const card& b) { return a.second < b.second; }
static_assert(foldsort::argsort({card{suit::clubs, 9}, card{suit::hearts, 2}}) ==
              array<std::size_t, 2>{1, 0});
