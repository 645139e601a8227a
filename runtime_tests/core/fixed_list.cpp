#include "runtime_tests/support/failure.hpp"
#include "static_tests/core/fixed_list_cases.hpp"

#include <foldsort/core/fixed_list.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <new>
#include <ranges>
#include <stdexcept>
#include <string_view>
#include <vector>

using namespace fixed_list_cases;
using support::failure_of;

TEST_CASE_TEMPLATE("fixed_list behaves as a vector", T, int, no_default, on_the_heap) {
  CHECK(grows_and_shrinks<T>());
  CHECK(inserts_and_erases<T>());
  CHECK(copies_and_swaps<T>());
  CHECK(assigns_from_itself<T>());
  CHECK(inserts_from_itself<T>());
  CHECK(swaps_lists_of_unequal_size<T>());
  CHECK(erases_by_value_and_by_predicate<T>());
}

TEST_CASE("fixed_list assigns and swaps elements that have no assignment") {
  CHECK(assigns_from_itself<no_assignment>());
  CHECK(swaps_lists_of_unequal_size<no_assignment>());
}

TEST_CASE("if an element cannot be rebuilt, the list ends before it") {
  struct brittle {
    brittle(const std::shared_ptr<int>& given) : share(given) {}
    brittle(const brittle& other) : share(other.share) {
      if (--*share == 0) throw std::runtime_error("enough");
    }
    const std::shared_ptr<int> share;
  };
  const auto copies_left = std::make_shared<int>(2);
  const std::shared_ptr<int> sources[]{copies_left, copies_left, copies_left};
  fixed_list<brittle, 3> list(sources, sources + 3);
  CHECK_THROWS_AS(list.assign(sources, sources + 3), std::runtime_error);
  CHECK(list.size() == 1);
  CHECK(copies_left.use_count() == 5);
}

TEST_CASE("erase takes an element that can only be moved as its value") {
  fixed_list<std::unique_ptr<int>, 3> list(3);
  list[0] = std::make_unique<int>();
  CHECK(erase(list, list[0]) == 1);
  CHECK(erase(list, list[1]) == 2);
}

TEST_CASE("assign converts the elements of a range, with no warning") {
  const int wide[]{1, 2, 3};
  fixed_list<unsigned char, 3> list{9};
  list.assign(wide, wide + 3);
  CHECK(holds(list, {1, 2, 3}));
}

TEST_CASE("lists of bytes compare as vectors do") {
  const std::vector<std::vector<unsigned char>> all{{}, {0}, {1}, {200}, {1, 0}, {1, 200}, {1, 3}};
  for (const auto& a : all) {
    for (const auto& b : all) {
      const fixed_list<unsigned char, 2> x(a.begin(), a.end()), y(b.begin(), b.end());
      CHECK((x == y) == (a == b));
      CHECK((x < y) == (a < b));
    }
  }
  CHECK(fixed_list<signed char, 1>{-1} < fixed_list<signed char, 1>{1});
  CHECK(fixed_list{0.0} == fixed_list{-0.0});
}

TEST_CASE("fixed_list holds elements that can only be moved, and destroys each once") {
  struct owner {
    explicit owner(const std::shared_ptr<int>& given) : share(given) {}
    owner(owner&&) = default;
    owner& operator=(owner&&) = default;
    std::shared_ptr<int> share;
  };
  static_assert(!std::is_copy_constructible_v<fixed_list<owner, 3>>);

  const auto counted = std::make_shared<int>();
  {
    fixed_list<owner, 3> list;
    for (int i = 0; i != 3; ++i) list.emplace(list.begin(), counted);
    CHECK(counted.use_count() == 4);

    owner refused(counted);
    CHECK(list.try_push_back(static_cast<owner&&>(refused)) == nullptr);
    CHECK(counted.use_count() == 5);

    auto moved = std::move(list);
    moved.erase(moved.begin());
    CHECK(counted.use_count() == 4);
  }
  CHECK(counted.use_count() == 1);
}

TEST_CASE("a constructor that throws halfway destroys what it has built") {
  struct picky {
    picky(const std::shared_ptr<int>& given) : share(given) {
      if (share.use_count() > 6) throw std::runtime_error("enough");
    }
    std::shared_ptr<int> share;
  };
  const auto counted = std::make_shared<int>();
  const std::shared_ptr<int> sources[]{counted, counted, counted};
  CHECK_THROWS_AS((fixed_list<picky, 3>(sources, sources + 3)), std::runtime_error);
  CHECK(counted.use_count() == 4);
}

TEST_CASE("fixed_list leaves its unused capacity alone") {
  using large = fixed_list<int, 4096>;
  static constexpr unsigned char paint = 0xA5;
  alignas(large) static volatile unsigned char memory[sizeof(large)];
  const auto bytes_written_by = [&](auto construct) {
    std::fill(std::begin(memory), std::end(memory), paint);
    construct(const_cast<unsigned char*>(memory));
    return std::count_if(std::begin(memory), std::end(memory),
                         [](unsigned char byte) { return byte != paint; });
  };

  const large five{1, 2, 3, 4, 5};
  constexpr std::ptrdiff_t in_use = sizeof(std::size_t) + 5 * sizeof(int);
  CHECK(bytes_written_by([](void* at) { new (at) large{1, 2, 3, 4, 5}; }) == in_use);
  CHECK(bytes_written_by([&](void* at) { new (at) large(five); }) == in_use);
  CHECK(bytes_written_by([](void* at) { new (at) large{}; }) <=
        1 + std::ptrdiff_t{sizeof(std::size_t)});
}

TEST_CASE("a broken precondition reaches the handler, and the list is as it was") {
  fixed_list<int, 3> list{1, 2};
  CHECK(failure_of([&] { list.insert(list.begin(), {8, 9}); }) == "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list.insert(list.end(), SIZE_MAX, 0); }) ==
        "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list.resize(4); }) == "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list.assign({1, 2, 3, 4}); }) == "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list.assign(4, 0); }) == "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list[2] = 0; }) == "fixed_list: index out of range");
  CHECK(failure_of([&] { list.erase(list.end()); }) == "fixed_list: index out of range");
  CHECK(holds(list, {1, 2}));

  CHECK(failure_of([&] { list.push_back(3); }).empty());
  CHECK(failure_of([&] { list.insert(list.begin(), 4); }) == "fixed_list: capacity exceeded");
  CHECK(failure_of([&] { list.push_back(4); }) == "fixed_list: capacity exceeded");
  list.clear();
  CHECK(failure_of([&] { list.pop_back(); }) == "fixed_list: the list is empty");
}

TEST_CASE("assign takes an adaptor that reads the list out of order") {
  foldsort::fixed_list<int, 3> list{1, 2, 3};
  const auto scaled =
      list | std::views::reverse | std::views::transform([](int x) { return 10 * x; });
  list.assign(scaled.begin(), scaled.end());
  CHECK(list == foldsort::fixed_list<int, 3>{30, 20, 10});
}

TEST_CASE("erase takes a member of one of the elements") {
  struct row {
    std::string_view name;
    bool operator==(std::string_view other) const { return name == other; }
  };
  foldsort::fixed_list<row, 4> list{{"a"}, {"b"}, {"a"}, {"b"}};
  CHECK(erase(list, list[0].name) == 2);
  CHECK(list[0].name == "b");
  CHECK(list[1].name == "b");
}
