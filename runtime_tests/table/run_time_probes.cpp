// Keys and probes that no constant can be.
#include "runtime_tests/support/failure.hpp"

#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <atomic>
#include <string>
#include <string_view>

TEST_CASE("an atomic probe counts as its number") {
  const std::atomic<unsigned> one = 1;
  CHECK(foldsort::make_set({-3, -2, -1, 0, 1}).contains(one));
}

TEST_CASE("a set of strings reads an array only to its end") {
  const auto chunks = foldsort::make_set<std::string>({"RIFF", "WAVE", "data"});
  const struct {
    char id[4];
    char rest[5];
  } header{{'R', 'I', 'F', 'F'}, "WAVE"};
  CHECK(chunks.contains(header.id));
}

TEST_CASE("a set of wide strings reads an array only to its end") {
  const auto languages = foldsort::make_set<std::wstring>({L"de", L"en"});
  const struct {
    wchar_t code[2];
    wchar_t rest[3];
  } locale{{L'e', L'n'}, L"GB"};
  CHECK(languages.contains(locale.code));
}

TEST_CASE_TEMPLATE("a null probe is a failure where no key can be null", Key, std::string,
                   std::string_view) {
  const auto words = foldsort::make_set<Key>({"", "a"});
  const char* const null = nullptr;
  CHECK(support::failure_of([&] { return words.contains(null); }) == "table: the C string is null");
  CHECK(support::failure_of([&] { return words.contains(nullptr); }) ==
        "table: the C string is null");
}

TEST_CASE("a view of no table cannot make up a comparator that has no default") {
  const auto by_remainder = [divisor = 3](int a, int b) { return a % divisor < b % divisor; };
  const foldsort::set_view<int, decltype(by_remainder)> view;
  CHECK_FALSE(view.contains(1));
  CHECK(support::failure_of([&] { return view.key_comp(); }) ==
        "view: it refers to no table, and its comparator has no default");
}
