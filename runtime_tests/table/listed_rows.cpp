// Tables that are made at run time lose no part of a key or a value.
#include "runtime_tests/support/failure.hpp"

#include <foldsort/check.hpp>
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <string>
#include <string_view>
#include <utility>

namespace {

using namespace foldsort;
using support::failure_of;

TEST_CASE("a number that does not fit its table goes to the failure handler") {
  const auto make = [](int key) { return make_map<unsigned char, int>({std::pair{key, 1}}); };
  CHECK(make(255).contains(255));
  CHECK(failure_of([&] { return make(256); }) ==
        "make_map or make_set: a number does not fit the type of the key or the value");
}

TEST_CASE("a literal with a zero in it goes to the failure handler") {
  const std::string cause = "make_map or make_set: a character array has more after its terminator";
  CHECK(failure_of([] { return make_set<std::string_view>({"\0asm"}); }) == cause);
  CHECK(failure_of([] { return make_set<std::string>({"\0asm"}); }) == cause);
  CHECK(failure_of([] { return make_set<const char*>({"\0asm"}); }) == cause);
}

TEST_CASE("a buffer is its text, whatever follows the terminator, and need not have one") {
  char reused[]{'a', '\0', 'x', '\0'};
  char full[]{'b', 'c'};
  CHECK(make_set<std::string_view>({reused, full}).front() == "a");
  CHECK(make_set<std::string_view>({reused, full}).back() == "bc");
  CHECK(make_map<std::string, int>({{full, 1}, {std::string("z"), 2}}).front().first == "bc");
  CHECK(failure_of([&] { return make_set<const char*>({full}); }) ==
        "make_map or make_set: a character array has no terminator");

  const char buffers[][4]{{'a', '\0', 'x'}, {'a', '\0', 'y'}};
  CHECK(diagnose_unique(buffers).kind == fault::repeated_key);
}

} // namespace
