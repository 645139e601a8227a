// The orders on text, beside strcmp and strcasecmp, in the same sort and in the same bisection.
#include "runtime_tests/bench/rivals.hpp"

#include <foldsort/core/order.hpp>
#include <foldsort/sort/sort.hpp>
#include <foldsort/table/case_insensitive.hpp>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <deque>
#include <string>
#include <string_view>
#include <strings.h>
#include <vector>

namespace {

// The texts begin alike, as paths do, and differ in their last six letters.
const char* random_text(std::size_t length, bool mixes_case) {
  static std::deque<std::string> kept;
  std::string text;
  while (text.size() < length) text += "/Usr/share/Doc";
  text.resize(length - 6);
  while (text.size() < length) text += static_cast<char>('a' + bench::random_number() % 26);
  for (char& letter : text)
    if (mixes_case && letter >= 'a' && bench::random_number() % 2 == 0) letter -= 'a' - 'A';
  return kept.emplace_back(text).c_str();
}

template <class Text>
void add(const std::string& order, const std::string& kind, const std::string& rival, auto ours,
         auto theirs) {
  const bool mixes_case = rival == "`strcasecmp`";
  const std::string start = " by " + order + " | 1000 " + kind + " of ";
  const std::string end = "letters | " + rival;
  for (const std::size_t length : {6U, 14U, 24U, 100U}) {
    const auto make = [=] { return Text(random_text(length, mixes_case)); };
    const std::string rest = start + bench::counted(length, end);
    bench::compare<bench::inputs::restored>(
        "`sort`" + rest, bench::several(8, [&] { return bench::several(1000, make); }),
        [=](auto& all) { foldsort::sort(all, ours); },
        [=](auto& all) { std::sort(all.begin(), all.end(), theirs); });

    auto keys = bench::several(1000, make);
    std::sort(keys.begin(), keys.end(), theirs);
    const auto bisect = [=](auto less) {
      return [=](const Text& probe) {
        return std::lower_bound(keys.begin(), keys.end(), probe, less) - keys.begin();
      };
    };
    bench::compare("bisection" + rest, bench::several(8000, make), bisect(ours), bisect(theirs));
  }
}

} // namespace

int main(int count, char** arguments) {
  add<const char*>("`less`", "C strings", "`strcmp`", foldsort::less,
                   [](const char* a, const char* b) { return std::strcmp(a, b) < 0; });
  add<const char*>("`case_insensitive_less`", "C strings", "`strcasecmp`",
                   foldsort::case_insensitive_less,
                   [](const char* a, const char* b) { return strcasecmp(a, b) < 0; });
  const auto views_less = [](std::string_view a, std::string_view b) {
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): these have terminators.
    return strcasecmp(a.data(), b.data()) < 0;
  };
  add<std::string_view>("`case_insensitive_less`", "views", "`strcasecmp`",
                        foldsort::case_insensitive_less, views_less);
  return bench::run(count, arguments);
}
