// What works with std::ranges works here, and what is undefined there is reported here.
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/partial_sort.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include "runtime_tests/support/failure.hpp"
#include "static_tests/support/patterns.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace {

template <class Make>
auto generate(std::size_t length, Make make) {
  std::vector<decltype(make(0))> all;
  all.reserve(length);
  for (std::size_t i = 0; i != length; ++i)
    all.push_back(make(static_cast<int>(support::random_bits(i) % 100)));
  return all;
}

std::vector<int> keys(std::size_t length) {
  return generate(length, [](int key) { return key; });
}

template <class T>
std::vector<T> in_order(std::vector<T> all) {
  std::sort(all.begin(), all.end());
  return all;
}

struct until_negative {
  bool operator==(const int* next) const { return *next < 0; }
};

// Neither copyable nor default-constructible.
struct boxed {
  explicit boxed(int key) : value(std::make_unique<int>(key)) {}
  int key() const { return *value; }
  std::unique_ptr<int> value;
};

struct record {
  int key;
  int tag;
  bool operator==(const record&) const = default;
};

constexpr std::array<record, 200> sorted_records() {
  std::array<record, 200> all{};
  for (std::size_t i = 0; i != all.size(); ++i)
    all[i] = {static_cast<int>(support::random_bits(i) % 5), static_cast<int>(i)};
  foldsort::stable_sort(all, {}, &record::key);
  return all;
}

} // namespace

TEST_CASE("in place: an iterator and a sentinel, and the end as the result") {
  const std::vector<int> sorted = in_order(keys(300));
  const auto check = [&](std::ptrdiff_t from, std::ptrdiff_t to, auto run) {
    std::vector<int> all = keys(300);
    all.push_back(-1);
    CHECK(run(all.data()) == &all.back());
    CHECK(std::equal(all.begin() + from, all.begin() + to, sorted.begin() + from));
  };
  check(0, 300, [](int* first) { return foldsort::sort(first, until_negative{}); });
  check(0, 300, [](int* first) { return foldsort::stable_sort(first, until_negative{}); });
  check(0, 300, [](int* first) {
    return foldsort::stable_sort_with(first, until_negative{}, std::span<int>{});
  });
  check(0, 9,
        [](int* first) { return foldsort::partial_sort(first, first + 9, until_negative{}); });
  check(9, 10,
        [](int* first) { return foldsort::nth_element(first, first + 9, until_negative{}); });
}

TEST_CASE("in place: vector<bool>") {
  const std::vector<bool> input = generate(1500, [](int key) { return key < 30; });
  const auto zeros = std::count(input.begin(), input.end(), false);
  const auto check = [&](auto run) {
    std::vector<bool> bits = input;
    CHECK((run(bits) == bits.end()));
    CHECK(std::count(bits.begin(), bits.begin() + zeros, false) == zeros);
    CHECK(std::count(bits.begin(), bits.end(), false) == zeros);
  };
  const auto before = [](bool a, bool b) { return !a && b; };
  check([](auto& bits) { return foldsort::sort(bits); });
  check([&](auto& bits) { return foldsort::stable_sort(bits, before); });
  check([&](auto& bits) {
    return foldsort::stable_sort_with(bits, std::span(std::make_unique<bool[]>(800).get(), 800),
                                      before);
  });
  check([&](auto& bits) { return foldsort::partial_sort(bits, bits.begin() + zeros); });
  check([&](auto& bits) { return foldsort::nth_element(bits, bits.begin() + zeros); });
}

TEST_CASE("in place: move-only elements with no default, by a member function") {
  for (const bool stable : {false, true}) {
    auto boxes = generate(1500, [](int key) { return boxed(key); });
    stable ? foldsort::stable_sort(boxes, {}, &boxed::key) : foldsort::sort(boxes, {}, &boxed::key);
    CHECK(std::ranges::equal(boxes, in_order(keys(1500)), {}, &boxed::key));
  }
}

TEST_CASE("in place: pairs through reverse iterators") {
  auto input = generate(1500, [tag = 0](int key) mutable { return std::pair(key, tag++); });
  auto pairs = input;
  foldsort::sort(pairs.rbegin(), pairs.rend(), std::greater<>{});
  CHECK((pairs == in_order(input)));
  pairs = input;
  foldsort::stable_sort(pairs.rbegin(), pairs.rend(), std::greater<>{},
                        &std::pair<int, int>::first);
  CHECK((pairs == in_order(input)));
}

TEST_CASE("in place: a comparator that is not const, on references that are not const") {
  const auto input = generate(300, [](int key) { return std::to_string(key); });
  auto counting = [calls = 0](std::string& a, std::string& b) mutable {
    return ++calls > 0 && a < b;
  };
  auto words = input;
  foldsort::sort(words, counting);
  CHECK((words == in_order(input)));
  words = input;
  foldsort::stable_sort(words, counting);
  CHECK((words == in_order(input)));
}

TEST_CASE("in place: C strings sort as text") {
  const char* words[]{"pear", nullptr, "fig", "apple"};
  foldsort::sort(words);
  CHECK((words[0] == nullptr));
  CHECK(std::string(words[1]) + words[2] + words[3] == "applefigpear");
}

TEST_CASE("stable_sort: ties come out the same at compile time and at run time") {
  constexpr std::array<record, 200> at_compile_time = sorted_records();
  const auto volatile at_run_time = &sorted_records;
  CHECK((at_run_time() == at_compile_time));
}

TEST_CASE("in place: a broken precondition is reported before anything moves") {
  std::vector<int> all = keys(40);
  const std::span<int> middle(all.data() + 10, 20);
  const std::string outside = "sort: the position is outside the range";
  const std::string overlap = "stable_sort_with: the scratch overlaps the range";
  const auto with_scratch_at = [&](std::size_t start) {
    return support::failure_of(
        [&] { foldsort::stable_sort_with(middle, std::span(all).subspan(start, 5)); });
  };
  int* const first = middle.data();
  CHECK(support::failure_of([&] { foldsort::nth_element(first, first + 21, first + 20); }) ==
        outside);
  CHECK(support::failure_of([&] { foldsort::partial_sort(first, first - 1, first + 20); }) ==
        outside);
  CHECK(with_scratch_at(6) == overlap);
  CHECK(with_scratch_at(29) == overlap);
  CHECK((all == keys(40)));
  CHECK(with_scratch_at(5).empty());
  CHECK(with_scratch_at(30).empty());
}
