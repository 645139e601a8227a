// The shortcuts for integers and floating-point numbers under the orders that the library knows.
#include "runtime_tests/support/in_place.hpp"
#include "static_tests/support/patterns.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <vector>

namespace {

using namespace support;

// Bits, because NaNs and zeros can be told apart in no other way.
std::vector<std::uint64_t> bits_of(const auto& numbers) {
  std::vector<std::uint64_t> bits;
  for (const auto number : numbers) std::memcpy(&bits.emplace_back(), &number, sizeof number);
  return bits;
}

std::vector<std::uint64_t> in_order(std::vector<std::uint64_t> bits) {
  std::sort(bits.begin(), bits.end());
  return bits;
}

template <class Numbers, class Comp>
auto numbers_test(const Numbers& input, Comp comp) {
  Numbers sorted = input;
  for (auto next = sorted.begin(); next != sorted.end(); ++next) // Insertion sort.
    std::rotate(std::upper_bound(sorted.begin(), next, *next, comp), next, next + 1);
  return [=, contents = in_order(bits_of(input))](auto call) {
    Numbers output = input;
    const promise kept = call(output, comp);
    CHECK((in_order(bits_of(output)) == contents));
    CHECK(std::equal(output.begin() + kept.from, output.begin() + kept.to,
                     sorted.begin() + kept.from,
                     [&](auto a, auto b) { return !comp(a, b) && !comp(b, a); }));
    if (kept.stable) CHECK((bits_of(output) == bits_of(sorted)));
  };
}

template <class Numbers, class Comp>
void check_speed_path(const Numbers& input, Comp comp) {
  auto test = numbers_test(input, comp);
  for_each_algorithm_on<path::speed_path>(test);
}

template <class T, class Make>
std::vector<T> numbers_from(pattern shape, std::size_t length, Make make) {
  std::vector<T> numbers;
  for (std::size_t i = 0; i != length; ++i)
    numbers.push_back(make(key_at(shape, i, length, length)));
  return numbers;
}

template <class T>
constexpr std::array<T, 6> oddities{
    std::numeric_limits<T>::quiet_NaN(), -std::numeric_limits<T>::quiet_NaN(), T{0}, -T{0},
    std::numeric_limits<T>::infinity(),  -std::numeric_limits<T>::infinity()};

} // namespace

TEST_CASE("in place: integers, upwards and downwards") {
  for (const std::size_t length : {5U, 16U, 17U, 63U, 64U, 129U, 2000U}) {
    for (const pattern shape : all_patterns) {
      CAPTURE(length);
      const auto input =
          numbers_from<int>(shape, length, [](auto key) { return static_cast<int>(key); });
      for_each_algorithm(numbers_test(input, foldsort::less));
      check_speed_path(input, std::greater<>{});
    }
  }
}

// The two ranks share one word, so turning the second round must leave the first as it is.
TEST_CASE("in place: by a byte, and then downwards by an int") {
  struct row {
    unsigned char group;
    int score;
    bool operator==(const row&) const = default;
  };
  std::vector<row> expected;
  for (const int group : {0, 1, 2, 127, 128, 255})
    for (const int score : {INT_MAX, 256, 1, 0, -1, INT_MIN})
      expected.push_back({static_cast<unsigned char>(group), score});
  auto test = [&](auto call) {
    std::vector<row> rows;
    for (std::size_t i = 0; i != expected.size(); ++i)
      rows.push_back(expected[i * 17 % expected.size()]);
    const promise kept =
        call(rows, foldsort::less, foldsort::by(&row::group, foldsort::descending(&row::score)));
    CHECK(
        std::equal(rows.begin() + kept.from, rows.begin() + kept.to, expected.begin() + kept.from));
  };
  for_each_algorithm_on<path::lean_path>(test);
}

TEST_CASE("in place: NaNs, zeros and infinities in every order of six") {
  std::array<std::size_t, 6> order{0, 1, 2, 3, 4, 5};
  do {
    std::array<double, 6> input{};
    for (std::size_t i = 0; i != 6; ++i) input[i] = oddities<double>[order[i]];
    for_each_algorithm(numbers_test(input, foldsort::less));
    check_speed_path(input, foldsort::greater);
    check_speed_path(std::vector(input.begin(), input.end()), foldsort::less);
  } while (std::next_permutation(order.begin(), order.end()));
}

TEST_CASE("in place: floating-point numbers, with each set of oddities among them") {
  for (const std::size_t length : {17U, 100U, 700U}) {
    for (std::uint64_t allowed = 0; allowed != 64; ++allowed) {
      CAPTURE(length);
      CAPTURE(allowed);
      const auto make = [&](std::uint64_t key) {
        const std::uint64_t kind = key % 16;
        return (allowed >> kind) % 2 != 0 ? oddities<double>[kind]
                                          : static_cast<double>(key % 1001) / 8 - 60.1;
      };
      check_speed_path(numbers_from<double>(pattern::random, length, make), foldsort::less);
      check_speed_path(numbers_from<float>(pattern::random, length,
                                           [&](auto key) { return static_cast<float>(make(key)); }),
                       foldsort::greater);
    }
  }
}

TEST_CASE("in place: the NaNs next to each infinity, and those farthest from it, all tie") {
  constexpr std::array<std::uint32_t, 4> nans{0x7F80'0001, 0x7FFF'FFFF, 0xFF80'0001, 0xFFFF'FFFF};
  for (const std::uint32_t first : nans) {
    for (const std::uint32_t second : nans) {
      CAPTURE(first);
      CAPTURE(second);
      const auto a = std::bit_cast<float>(first), b = std::bit_cast<float>(second);
      CHECK_FALSE(foldsort::less(a, b));
      CHECK(foldsort::less(std::numeric_limits<float>::infinity(), a));
      check_speed_path(std::vector{a, 1.F, b, -1.F}, foldsort::less);
    }
  }
}

TEST_CASE_TEMPLATE("nth_element: the median of 3, 9 and 25 samples", T, std::uint16_t, float) {
  const auto check = []<std::size_t N>(std::array<T, N> samples) {
    for (std::uint64_t seed = 0; seed != 200; ++seed) {
      for (std::size_t i = 0; i != N; ++i)
        samples[i] = static_cast<T>(random_bits(i, seed << 8U) % 40);
      std::array<T, N> sorted = samples;
      std::sort(sorted.begin(), sorted.end());
      std::array<T, N> for_size = samples;
      foldsort::detail::nth_element_fn<path::speed_path>{}(samples, samples.begin() + N / 2);
      foldsort::detail::nth_element_fn<path::size_path>{}(for_size, for_size.begin() + N / 2);
      CHECK(samples[N / 2] == sorted[N / 2]);
      CHECK(for_size[N / 2] == sorted[N / 2]);
    }
  };
  check(std::array<T, 3>{});
  check(std::array<T, 9>{});
  check(std::array<T, 25>{});
}
