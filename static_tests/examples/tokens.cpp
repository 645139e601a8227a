// Splits its argument into operators, keywords and names, and completes an abbreviated command.
// try: "sta while(i<<=2)return"
// prints: command: start or stash or status.*keyword while.*operator <<=.*keyword return
#include <foldsort/table.hpp>

#include <cctype>
#include <cstddef>
#include <cstdio>
#include <string_view>

namespace {

using std::string_view;

constexpr auto operators = foldsort::make_set<string_view>(
    {"(", ")", "+", "++", "+=", "-", "--", "-=", "->", "<", "<<", "<<=", "<=", "<=>", "=", "=="});
constexpr auto keywords = foldsort::make_set<string_view>({"else", "for", "if", "return", "while"});
constexpr auto commands = foldsort::make_set<string_view>({"start", "stop", "status", "stash"});

void print(const char* before, string_view text, const char* after) {
  std::printf("%s%.*s%s", before, static_cast<int>(text.size()), text.data(), after);
}

string_view word_at(string_view input) {
  std::size_t length = 0;
  while (length != input.size() && std::isalnum(static_cast<unsigned char>(input[length])) != 0)
    ++length;
  return input.substr(0, length);
}

void complete(string_view abbreviation) {
  const auto [first, last] = commands.equal_prefix_range(abbreviation);
  if (first == last) print("no command begins with '", abbreviation, "'\n");
  for (const string_view* each = first; each != last; ++each)
    print(each == first ? "command: " : " or ", *each, each + 1 == last ? "\n" : "");
}

// Prints the token that the input begins with, and returns its length.
std::size_t take_token(string_view input) {
  if (const auto* found = operators.longest_prefix(input); found != operators.end()) {
    print("operator ", *found, "\n");
    return found->size();
  }
  const string_view word = word_at(input);
  if (!word.empty()) {
    print(keywords.contains(word) ? "keyword " : "name ", word, "\n");
    return word.size();
  }
  if (input[0] != ' ') print("unknown ", input.substr(0, 1), "\n");
  return 1;
}

} // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: tokens 'COMMAND SOURCE', as in 'sta while(i<<=2)'\n", stderr);
    return 2;
  }
  string_view input = argv[1];
  const string_view command = word_at(input);
  complete(command);
  input.remove_prefix(command.size());
  while (!input.empty()) input.remove_prefix(take_token(input));
}
