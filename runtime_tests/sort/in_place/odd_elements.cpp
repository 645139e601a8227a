// Element types whose special members are not what they seem.
#include <foldsort/sort.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <stdexcept>
#include <vector>

namespace {

// Trivially copyable, but a copy from a non-const lvalue goes to the template.
struct greedy {
  greedy(int given) : id(given) {}
  template <class Anything>
  greedy(Anything&&) : id(-1) {} // NOLINT(bugprone-forwarding-reference-overload)
  int id;
};

struct off_the_heap {
  int id;
  static void* operator new[](std::size_t) = delete;
  static void operator delete[](void*) = delete;
};

int moves_left = 0;

struct runs_out {
  runs_out(int given = 0) : id(given) {}
  runs_out(const runs_out&) = default;
  runs_out& operator=(const runs_out& other) { // NOLINT(bugprone-unhandled-self-assignment)
    if (moves_left-- <= 0) throw std::runtime_error("no memory");
    id = other.id;
    return *this;
  }
  int id;
};

template <class T>
std::vector<T> shuffled(int size) {
  std::vector<T> elements;
  elements.reserve(static_cast<std::size_t>(size));
  for (int i = 0; i != size; ++i) elements.push_back(T{i * 37 % size});
  return elements;
}

template <class T>
bool counts_up(const std::vector<T>& elements) {
  int expected = 0;
  return std::ranges::all_of(elements, [&](const T& element) { return element.id == expected++; });
}

} // namespace

TEST_CASE("a forwarding constructor is not taken for a copy") {
  auto elements = shuffled<greedy>(100);
  foldsort::sort(elements, {}, &greedy::id);
  CHECK(counts_up(elements));

  elements = shuffled<greedy>(100);
  foldsort::stable_sort(elements, {}, &greedy::id);
  CHECK(counts_up(elements));
}

TEST_CASE("a key may forbid new[]") {
  auto elements = shuffled<off_the_heap>(20);
  foldsort::sort(
      elements, [](auto a, auto b) { return a.id < b.id; }, [](off_the_heap key) { return key; });
  CHECK(counts_up(elements));
}

TEST_CASE("moves that keep throwing do not end the program") {
  for (const int moves : {0, 3000, 4000, 5000}) {
    auto elements = shuffled<runs_out>(3000);
    std::vector<runs_out> scratch(1500);
    moves_left = moves;
    CHECK_THROWS_AS(foldsort::stable_sort_with(elements, scratch, {}, &runs_out::id),
                    std::runtime_error);
  }
}

namespace {

// It takes its own difference type as an offset, and nothing else.
struct strict_iterator : std::deque<int>::iterator {
  using base = std::deque<int>::iterator;
  using self = strict_iterator;
  self& operator++() { return *this += difference_type{1}; }
  self& operator--() { return *this -= difference_type{1}; }
  self operator++(int) { return ++*this - difference_type{1}; }
  self operator--(int) { return --*this + difference_type{1}; }
  self& operator+=(difference_type n) { return base::operator+=(n), *this; }
  self& operator-=(difference_type n) { return base::operator-=(n), *this; }
  friend self operator+(self it, difference_type n) { return it += n; }
  [[maybe_unused]] friend self operator+(difference_type n, self it) { return it += n; }
  friend self operator-(self it, difference_type n) { return it -= n; }
  friend void operator+(self, int) = delete;
  friend void operator-(self, int) = delete;
};

struct explicit_copy {
  explicit_copy(int given) : id(given) {}
  explicit explicit_copy(const explicit_copy&) = default;
  explicit_copy(explicit_copy&&) = default;
  explicit_copy& operator=(const explicit_copy&) = default;
  explicit_copy& operator=(explicit_copy&&) = default;
  int id;
};

} // namespace

TEST_CASE("an iterator may refuse an int as an offset") {
  const auto sorts = [](auto sort) {
    std::deque<int> numbers;
    for (int i = 0; i != 100; ++i) numbers.push_back(i * 37 % 100);
    sort(strict_iterator{numbers.begin()}, strict_iterator{numbers.end()});
    return std::ranges::is_sorted(numbers) && std::ranges::adjacent_find(numbers) == numbers.end();
  };
  CHECK(sorts(foldsort::sort));
  CHECK(sorts([](auto first, auto last) {
    foldsort::stable_sort(first, last, {}, [](int x) { return x; });
  }));
  CHECK(sorts([](auto first, auto last) { foldsort::partial_sort(first, last, last); }));
}

TEST_CASE("a copy constructor may be explicit") {
  auto elements = shuffled<explicit_copy>(100);
  foldsort::sort(elements, {}, &explicit_copy::id);
  CHECK(counts_up(elements));

  elements = shuffled<explicit_copy>(100);
  foldsort::stable_sort(elements, {}, &explicit_copy::id);
  CHECK(counts_up(elements));
}
