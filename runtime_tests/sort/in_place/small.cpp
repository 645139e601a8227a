// The sorts that serve ranges whose type says that they are short.
#include "runtime_tests/support/specification.hpp"

#include <doctest/doctest.h>

#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <vector>

namespace {

using namespace support;

template <class Rows>
void check_every_length() {
  std::vector<std::size_t> lengths;
  for (std::size_t length = 0; length <= Rows::capacity(); ++length) lengths.push_back(length);
  for_each_input(lengths, 3, [](const tagged_list& input) {
    for_each_algorithm(specification_test<Rows>(input));
  });
}

template <std::size_t N>
void check_exact_length() {
  for_each_input({N}, 3, [](const tagged_list& input) {
    for_each_algorithm([&, sorted = specification(input)](auto call) {
      auto rows = rows_from<std::vector<plain_row<8>>>(input);
      std::span<plain_row<8>, N> all(rows.data(), N);
      const promise kept = call(all, foldsort::less, checked_key{});
      check_outcome(tagged_from(rows), input, sorted, kept);
    });
  });
}

// A member that is a number gets kernels of its own, which `checked_key` would not reach.
template <class Rows>
void check_size_path_by_member(const std::vector<std::size_t>& lengths) {
  const auto key = &Rows::value_type::key;
  for_each_input(lengths, 3, [&](const tagged_list& input) {
    const tagged_list sorted = specification(input);
    const auto check = [&](promise kept, auto algorithm, auto... offset) {
      Rows rows = rows_from<Rows>(input);
      algorithm(rows, (rows.begin() + offset)..., foldsort::less, key);
      check_outcome(tagged_from(rows), input, sorted, kept);
    };
    const std::ptrdiff_t size = std::ssize(input);
    check({0, size, false}, foldsort::detail::sort_fn<path::size_path>{});
    check({0, size, true}, foldsort::detail::stable_sort_fn<path::size_path>{});
    for (std::ptrdiff_t at = 0; at <= size; ++at) {
      CAPTURE(at);
      check({0, at, false}, foldsort::detail::partial_sort_fn<path::size_path>{}, at);
      check({at, at == size ? at : at + 1, false},
            foldsort::detail::nth_element_fn<path::size_path>{}, at);
    }
  });
}

} // namespace

TEST_CASE("in place: lists of small capacity, at every length") {
  check_every_length<foldsort::fixed_list<plain_row<8>, 16>>();
  check_every_length<foldsort::fixed_list<plain_row<8>, 32>>();
  check_every_length<foldsort::fixed_list<watched_row, 7>>();
}

TEST_CASE("in place: lengths known at compile time") {
  check_exact_length<0>();
  check_exact_length<1>();
  check_exact_length<2>();
  check_exact_length<13>();
}

TEST_CASE_TEMPLATE("in place: the size path by a member, at every position", Rows,
                   foldsort::fixed_list<plain_row<8>, 32>, foldsort::fixed_list<plain_row<48>, 32>,
                   std::vector<plain_row<8>>, std::vector<watched_row>) {
  check_size_path_by_member<Rows>({0, 1, 2, 3, 4, 17, 32});
}

// The static tests check the networks; this checks the code that runs them.
TEST_CASE("sort: every array of 16 zeros and ones") {
  int unsorted = 0;
  for (unsigned bits = 0; bits != 1U << 16U; ++bits) {
    int values[16];
    for (unsigned i = 0; i != 16; ++i) values[i] = static_cast<int>((bits >> i) % 2);
    foldsort::detail::sort_fn<path::speed_path>{}(values);
    const int zeros = 16 - std::popcount(bits);
    for (int i = 0; i != 16; ++i) unsorted += values[i] == (i < zeros ? 0 : 1) ? 0 : 1;
  }
  CHECK(unsorted == 0);
}
