// Element types whose special members are not what they seem.
#include <foldsort/sort.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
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
