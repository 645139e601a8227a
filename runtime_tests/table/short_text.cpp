// The lookup of text without branches, on each side of its thresholds: every length up to 40, with
// each single byte changed. A probe touches the start or the end of its page, and the pages beside
// it cannot be read.
#include <foldsort/table.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#include <unistd.h>

namespace {

using namespace foldsort;
using std::string_view;

// Calls `use` on two copies of the text, one at each edge of the page.
void at_page_edges(string_view text, auto use) {
  static const auto size = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  static char* const page = [] {
    void* const three = mmap(nullptr, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    char* const middle = static_cast<char*>(three) + size;
    REQUIRE(mprotect(middle, size, PROT_READ | PROT_WRITE) == 0);
    return middle;
  }();
  for (char* const first : {page, page + size - text.size()}) {
    std::ranges::copy(text, first);
    use(string_view(first, text.size()));
  }
}

// N keys whose lengths run from Shortest to Longest, and round again. Each has a terminator.
template <std::size_t N, std::size_t Shortest, std::size_t Longest>
struct texts {
  static constexpr std::size_t lengths = Longest - Shortest + 1;
  static constexpr auto letters = [] {
    std::array<char[Longest + 1], N> all{};
    for (std::size_t i = 0; i != N; ++i)
      for (std::size_t at = 0; at != Shortest + i % lengths; ++at)
        all[i][at] = static_cast<char>('a' + (at == 0 ? i / lengths : at));
    return all;
  }();
  template <class Key>
  static constexpr auto as = [] {
    std::array<Key, N> all{};
    for (std::size_t i = 0; i != N; ++i) all[i] = letters[i];
    return all;
  }();
};

// The oracle is bisection, which hashes nothing.
void check_table(const auto& table) {
  std::size_t wrong = 0;
  const auto check = [&](string_view probe) {
    const auto expected = std::ranges::lower_bound(table, probe, table.key_comp());
    const bool is_there = expected != table.end() && !table.key_comp()(probe, *expected);
    wrong += table.find(probe) == (is_there ? expected : table.end()) ? 0U : 1U;
  };
  for (const string_view key : table) {
    std::string probe(key);
    at_page_edges(probe, check);
    at_page_edges(probe + 'a', check);
    at_page_edges(probe + '\0', check);
    at_page_edges(key.substr(0, key.size() / 2), check);
    for (char& letter : probe)
      for (const int bit : {0x01, 0x20, 0x80}) {
        letter = static_cast<char>(letter ^ bit);
        at_page_edges(probe, check);
        letter = static_cast<char>(letter ^ bit);
      }
  }
  CHECK(wrong == 0);
}

template <class Texts>
void check_every_table() {
  CAPTURE(Texts::letters.size());
  static constexpr const auto& views = Texts::template as<string_view>;
  check_table(sorted_set_v<views>);
  check_table(set_view(sorted_set_v<views>));
  check_table(packed_set_v<views>);
  check_table(index_v<Texts::template as<const char*>, case_insensitive_less>);
}

} // namespace

TEST_CASE("the smallest tables keep only the ends of their keys") {
  check_every_table<texts<16, 2, 17>>();
  check_every_table<texts<17, 0, 16>>();
}

TEST_CASE("a lookup skips what no key of the table needs") {
  check_every_table<texts<5, 4, 8>>();
  check_table(sorted_set_v<texts<7, 3, 9>::as<string_view>>);
  check_table(make_set(texts<20, 4, 8>::as<string_view>));
}

TEST_CASE("a large table reads its keys from the rows") {
  check_table(packed_set_v<texts<128, 1, 40>::as<string_view>>);
  check_table(packed_set_v<texts<129, 1, 40>::as<string_view>>);
  check_table(make_set(texts<512, 1, 40>::as<string_view>));
  check_table(make_set(texts<513, 1, 40>::as<const char*>));
}
#endif

// A lookup meets these only if the hashes of two texts collide, so they are asked directly.
TEST_CASE("same_text sees a change in any one byte") {
  for (std::size_t size = 1; size <= 40; ++size)
    for (std::size_t at = 0; at != size; ++at) {
      const std::string text(size, 'k');
      std::string other = text;
      CHECK(foldsort::detail::same_text<false>(text.data(), other.data(), size));
      other[at] = 'K';
      CHECK_FALSE(foldsort::detail::same_text<false>(text.data(), other.data(), size));
      CHECK(foldsort::detail::same_text<true>(text.data(), other.data(), size));
      other[at] = 'l';
      CHECK_FALSE(foldsort::detail::same_text<true>(text.data(), other.data(), size));
    }
}

TEST_CASE("a short probe sees a change in any one byte of its key") {
  namespace detail = foldsort::detail;
  using order = detail::less_fn;
  const auto check = []<std::size_t N>(const foldsort::sorted_set<std::string_view, N>& set) {
    using directory = detail::directory_for<order, std::string_view, N>;
    const auto whole = detail::build_directory<directory, N, order, std::string_view>(
        set.begin(), detail::as_written{}, detail::identity{});
    for (std::size_t place = 0; const std::string_view key : set) {
      const auto matches = [&](const std::string& text) {
        return detail::short_probe<order, std::string_view, directory>(
                   whole, {text.data(), text.size()}, false)
            .matches(place, key);
      };
      CHECK(matches(std::string(key)));
      for (std::size_t at = 0; at != key.size(); ++at)
        CHECK_FALSE(matches(std::string(key).replace(at, 1, "#")));
      CHECK_FALSE(matches(std::string(key.size() % 16 + 1, key[0])));
      ++place;
    }
  };
  std::array<std::string_view, 17> keys{"b"};
  for (std::size_t size = 1; size <= 16; ++size) keys[size] = {"aaaaaaaaaaaaaaaa", size};
  check(foldsort::make_set(keys));
  check(foldsort::make_set<std::string_view>({keys[2], keys[7], keys[13], keys[16]}));
}
