// Every path of every in-place algorithm against the specification, around each threshold.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <cstddef>
#include <deque>
#include <initializer_list>
#include <utility>
#include <vector>

namespace {

using namespace support;

// Every length up to 35, which covers the leaves and networks, and one on each side of the rest.
std::vector<std::size_t> lengths_around(std::initializer_list<std::size_t> thresholds) {
  std::vector<std::size_t> lengths;
  for (std::size_t length = 0; length <= 35; ++length) lengths.push_back(length);
  for (const std::size_t at : thresholds) lengths.insert(lengths.end(), {at - 1, at, at + 1});
  return lengths;
}

template <class Rows>
void check_every_algorithm(const std::vector<std::size_t>& lengths, std::uint64_t tie) {
  for_each_input(lengths, tie, [](const tagged_list& input) {
    for_each_algorithm(specification_test<Rows>(input));
  });
}

} // namespace

// The lean path takes nine samples from 101 rows on, and the search for common keys starts at 256.
// Sampling for order starts at 64, grouped partitions and the second level of pivots at 128, and
// the third at 1,024. The buffers hold 1,024 and 4,096 bytes of cheap elements, or 256 and
// 1,024 positions.
TEST_CASE("in place: rows of one word") {
  using rows = std::vector<plain_row<8>>;
  check_every_algorithm<rows>(lengths_around({64, 101, 128, 129, 256, 512, 1024}), 1);
  check_every_algorithm<rows>({17, 100, 700, 5000}, 3);
}

TEST_CASE("in place: cheap rows in a deque") {
  check_every_algorithm<std::deque<plain_row<32>>>({0, 1, 2, 16, 17, 65, 128, 129, 700}, 3);
}

// A deque's blocks are moved by a loop, whose direction matters where they overlap.
TEST_CASE("in place: two keys in a deque, with the lesser one rare or common") {
  for (const std::uint64_t eighths : {1U, 7U}) {
    tagged_list input = tagged_input(pattern::equal, 700, 1);
    for (std::size_t i = 0; i != input.size(); ++i)
      input[i].key = random_bits(i) % 8 < eighths ? 0 : 1;
    for_each_algorithm(specification_test<std::deque<plain_row<32>>>(input));
  }
}

TEST_CASE("in place: plain rows of a middling size") {
  check_every_algorithm<std::vector<plain_row<48>>>({0, 1, 17, 255, 256, 1100}, 3);
}

// The lean path trusts such an order, and checks no bounds.
TEST_CASE("in place: rows by a member, on the lean path") {
  for (const std::uint64_t tie : {1U, 5U}) {
    for_each_input(lengths_around({101, 128, 256, 2000}), tie, [](const tagged_list& input) {
      auto test = [&, sorted = specification(input)](auto call) {
        auto rows = rows_from<std::vector<plain_row<8>>>(input);
        const promise kept = call(rows, foldsort::less, &plain_row<8>::key);
        check_outcome(tagged_from(rows), input, sorted, kept);
      };
      for_each_algorithm_on<path::lean_path>(test);
    });
  }
}

TEST_CASE("in place: bulky rows") {
  check_every_algorithm<std::vector<plain_row<100>>>({0, 1, 2, 16, 17, 130, 1024, 1025, 3100}, 3);
}

TEST_CASE("in place: move-only rows, with no self-move and no use after a move") {
  using rows = std::vector<watched_row>;
  check_every_algorithm<rows>(lengths_around({128, 256, 1024}), 3);
  check_every_algorithm<rows>({3100}, 1);
}

TEST_CASE("in place: a sorted range with a few elements added at either end") {
  for (const std::size_t added : {1U, 5U, 40U, 200U, 1400U, 1600U}) {
    for (const bool at_front : {false, true}) {
      CAPTURE(added);
      CAPTURE(at_front);
      tagged_list input = tagged_input(pattern::ascending, 2000, 2);
      for (std::size_t i = 0; i != added; ++i)
        input[at_front ? i : input.size() - 1 - i].key = static_cast<int>(random_bits(i) % 1000);
      for_each_algorithm(specification_test<std::vector<plain_row<8>>>(input));
    }
  }
}

// Samples miss the odd row, and so say that every key is the same.
TEST_CASE("in place: equal keys, but for one") {
  for (const std::size_t place : {0U, 1U, 500U, 998U, 999U}) {
    for (const int change : {-1, 1}) {
      CAPTURE(place);
      CAPTURE(change);
      tagged_list input = tagged_input(pattern::equal, 1000, 1);
      input[place].key += change;
      for_each_algorithm(specification_test<std::vector<plain_row<8>>>(input));
    }
  }
}

TEST_CASE_TEMPLATE("stable_sort_with: any amount of scratch gives the same result", Row,
                   plain_row<8>, watched_row) {
  for (const std::size_t length : {1000U, 3000U}) {
    const tagged_list input = tagged_input(pattern::random, length, 40);
    const tagged_list sorted = specification(input);
    for (const std::size_t room : {0U, 1U, 32U, 500U, 1500U, 3000U}) {
      CAPTURE(length);
      CAPTURE(room);
      const auto check = [&](auto sort_with) {
        auto rows = rows_from<std::vector<Row>>(input);
        std::vector<Row> scratch(room);
        sort_with(rows, scratch, foldsort::less, checked_key{});
        check_outcome(tagged_from(rows), input, sorted, {0, std::ssize(rows), true});
      };
      check(foldsort::detail::stable_sort_with_fn<path::speed_path>{});
      check(foldsort::detail::stable_sort_with_fn<path::lean_path>{});
      check(foldsort::detail::stable_sort_with_fn<path::size_path>{});
    }
  }
}

TEST_CASE("nth_element and partial_sort at every position") {
  for_each_input({40, 150}, 2, [](const tagged_list& input) {
    const tagged_list sorted = specification(input);
    const auto check_path = [&]<path Path>(std::ptrdiff_t at) {
      auto rows = rows_from<std::vector<plain_row<8>>>(input);
      foldsort::detail::nth_element_fn<Path>{}(rows, rows.begin() + at, {}, checked_key{});
      check_outcome(tagged_from(rows), input, sorted,
                    {at, std::min(at + 1, std::ssize(rows)), false});
      rows = rows_from<std::vector<plain_row<8>>>(input);
      foldsort::detail::partial_sort_fn<Path>{}(rows, rows.begin() + at, {}, checked_key{});
      check_outcome(tagged_from(rows), input, sorted, {0, at, false});
    };
    for (std::ptrdiff_t at = 0; at <= std::ssize(input); ++at) {
      CAPTURE(at);
      check_path.operator()<path::speed_path>(at);
      check_path.operator()<path::lean_path>(at);
      check_path.operator()<path::size_path>(at);
    }
  });
}
