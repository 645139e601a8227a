// At run time long texts are compared in blocks. These tests hold that to the loop over letters.
#include <foldsort/core/order.hpp>
#include <foldsort/table/case_insensitive.hpp>

#include <doctest/doctest.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace {

// Each is on the heap with no terminator, so that the sanitiser sees a read past its end.
using letters = std::vector<char>;

bool agrees_with_the_loop(const letters& a, const letters& b) {
  const int sign = foldsort::detail::compare_folded(a.data(), b.data(), a.size());
  const std::string_view x(a.data(), a.size()), y(b.data(), b.size());
  return foldsort::case_insensitive_less(x, y) == (sign < 0) &&
         foldsort::case_insensitive_less(y, x) == (sign > 0);
}

} // namespace

TEST_CASE("case_insensitive_less: the first difference decides, wherever it is") {
  for (std::size_t length = 1; length != 50; ++length) {
    CHECK(agrees_with_the_loop(letters(length, 'm'), letters(length, 'M')));
    for (std::size_t place = 0; place != length; ++place) {
      letters a(length, 'm'), b(length, 'M');
      a[place] = 'c';
      for (std::size_t later = place + 1; later != length; ++later) a[later] = 'z';
      CHECK(agrees_with_the_loop(a, b));
    }
  }
}

TEST_CASE("case_insensitive_less: only the ASCII letters are folded, in a block too") {
  letters a(16, 'm'), b(16, 'M');
  int disagreements = 0;
  for (int x = 0; x != 256; ++x) {
    for (int y = 0; y != 256; ++y) {
      a[9] = static_cast<char>(x);
      b[9] = static_cast<char>(y);
      disagreements += agrees_with_the_loop(a, b) ? 0 : 1;
    }
  }
  CHECK(disagreements == 0);
}

TEST_CASE("less: C strings that begin alike, and that do not") {
  const std::string rising[]{"", "a", "aa", "ab", "a\xE9", "b", "\xE9", "\xE9z"};
  for (const std::string& a : rising)
    for (const std::string& b : rising) CHECK(foldsort::less(a.c_str(), b.c_str()) == (&a < &b));
}
