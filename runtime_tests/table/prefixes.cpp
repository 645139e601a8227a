// The searches by prefix, against a scan of the rows. A view can take the search that compares
// whole keys, and a C string never does.
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace {

using namespace foldsort;
using std::string_view;

// Some repeat, and "/a" has more than eight keys between it and "/az".
constexpr string_view routes[]{"/a",    "/ab",  "/a",    "/aba", "/abb", "/abz",
                               "/aab",  "/aaa", "/abaa", "/aa",  "/ab",  "/ab",
                               "/abab", "/b/a", "b",     "/aaz", "/aba", "/ba"};
constexpr std::wstring_view wide[]{
    L"\xffffffff", L"\xffffffff\x61", L"a", L"a\xffffffff", L"aa", L""};

// Every text of up to five of these letters.
template <class Char>
void for_each_text(std::basic_string<Char> start, std::basic_string_view<Char> letters, auto use) {
  use(start);
  if (start.size() != 5)
    for (const Char letter : letters) for_each_text(start + letter, letters, use);
}

template <class Char>
void check_table(const auto& table, std::basic_string_view<Char> letters) {
  using view = std::basic_string_view<Char>;
  const auto begins_with = [&](view text, view start) {
    const view cut = text.substr(0, start.size());
    return !table.key_comp()(cut, start) && !table.key_comp()(start, cut);
  };
  std::size_t wrong = 0;
  for_each_text<Char>({}, letters, [&](const std::basic_string<Char>& text) {
    auto longest = table.end();
    for (auto row = table.begin(); row != table.end(); ++row)
      if (begins_with(text, *row) && (longest == table.end() || row->size() > longest->size()))
        longest = row;
    wrong += table.longest_prefix(view(text)) != longest ? 1U : 0U;
    wrong += table.longest_prefix(text.c_str()) != longest ? 1U : 0U;

    const auto completes = [&](view key) { return begins_with(key, text); };
    const auto found = table.equal_prefix_range(text);
    wrong += std::ranges::all_of(found, completes) ? 0U : 1U;
    wrong += std::ssize(found) == std::ranges::count_if(table, completes) ? 0U : 1U;
  });
  CHECK(wrong == 0);
}

} // namespace

TEST_CASE("a prefix search finds the first row of a key that repeats") {
  check_table<char>(index_v<routes>, "/abz");
  check_table<char>(index_v<routes, greater>, "/abz");
  check_table<char>(index_v<routes, case_insensitive_less>, "/AbZ");

  // These all begin alike, so they are compared whole from the start.
  static constexpr string_view alike[]{"/ab", "/a", "/ab", "/abz", "/a", "/ab"};
  check_table<char>(index_v<alike>, "/abz");
  check_table<char>(index_v<alike, greater>, "/abz");
}

TEST_CASE("a prefix search orders wide characters as the table does") {
  check_table<wchar_t>(sorted_set_v<wide>, L"\xffffffff\x61\x62");
  check_table<wchar_t>(sorted_set_v<wide, greater>, L"\xffffffff\x61\x62");
}

TEST_CASE("a prefix search reads an array only to its end") {
  const struct {
    char text[3];
    char rest[2];
  } request{{'/', 'a', 'b'}, "a"};
  CHECK(*index_v<routes>.longest_prefix(request.text) == "/ab");

  static constexpr char full[][2]{{'a', 'b'}, {'c', 'd'}};
  CHECK(&*index_v<full>.longest_prefix("abcd") == full);
  CHECK(index_v<full>.equal_prefix_range("abc").empty());
}
