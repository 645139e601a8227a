// Decodes the named character references in its arguments, or else in its standard input, with a
// table that the compiler sorted. Anything else, numeric references included, passes through.
// try: "caf&eacute; &lt;&notin;&gt; &notit; &bogus; &"
// prints: ^café <∉> ¬it. &bogus. &.$
#include <foldsort/table.hpp>

#include <iostream>
#include <string>
#include <string_view>

namespace {

constexpr auto entities = foldsort::make_map<std::string_view, std::string_view>({
#include "html_entities.inc"
});

static_assert(entities.size() == 2231 && entities.at("amp;") == "&");

// Some names lack the semicolon, so HTML takes the longest that matches: "&notit;" is "¬it;".
std::string decode(std::string_view text) {
  std::string decoded;
  while (!text.empty()) {
    const auto* entity =
        text.front() == '&' ? entities.longest_prefix(text.substr(1)) : entities.end();
    const bool found = entity != entities.end();
    decoded += found ? entity->second : text.substr(0, 1);
    text.remove_prefix(found ? 1 + entity->first.size() : 1);
  }
  return decoded;
}

} // namespace

int main(int argc, char** argv) {
  for (int i = 1; i < argc; ++i) std::cout << decode(argv[i]) << (i + 1 < argc ? ' ' : '\n');
  if (argc > 1) return 0;
  for (std::string line; std::getline(std::cin, line);) std::cout << decode(line) << '\n';
}
