// Decodes the named character references in its arguments, or else in its standard input, with a
// table that the compiler sorted. Anything else, numeric references included, passes through.
// try: "caf&eacute; &lt;&notin;&gt; &notit; &bogus; &"
// prints: ^café <∉> ¬it. &bogus. &.$
#include <foldsort/table.hpp>

#include <cstddef>
#include <iostream>
#include <string>
#include <string_view>

namespace {

constexpr auto entities = foldsort::make_map<std::string_view, std::string_view>({
#include "html_entities.inc"
});

static_assert(entities.size() == 2231 && entities.at("amp;") == "&");

constexpr std::size_t longest_name = [] {
  std::size_t longest = 0;
  for (const auto& [name, text] : entities) longest = name.size() > longest ? name.size() : longest;
  return longest;
}();

// Some names lack the semicolon, so HTML takes the longest that matches: "&notit;" is "¬it;".
constexpr auto longest_match(std::string_view text) {
  for (auto name = text.substr(0, longest_name); !name.empty(); name.remove_suffix(1))
    if (const auto* entity = entities.find(name); entity != entities.end()) return entity;
  return entities.end();
}

std::string decode(std::string_view text) {
  std::string decoded;
  while (!text.empty()) {
    const auto* entity = text.front() == '&' ? longest_match(text.substr(1)) : entities.end();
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
