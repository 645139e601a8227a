// Tables whose keys are other libraries' types: sorted by the compiler, and searched at run time.
#include <foldsort/table.hpp>

#include <QByteArray>
#include <QString>
#include <QStringView>
#include <absl/strings/string_view.h>
#include <llvm/ADT/StringRef.h>

#include <chrono>
#include <cstddef>
#include <cstdio>
#include <string>
#include <string_view>

template <>
struct foldsort::sort_key<llvm::StringRef> {
  constexpr std::string_view operator()(llvm::StringRef s) const { return {s.data(), s.size()}; }
};
template <>
struct foldsort::sort_key<absl::string_view> {
  constexpr std::string_view operator()(absl::string_view s) const { return {s.data(), s.size()}; }
};
template <>
struct foldsort::sort_key<QStringView> {
  constexpr std::u16string_view operator()(QStringView s) const {
    return {s.utf16(), static_cast<std::size_t>(s.size())};
  }
};
template <class Rep, class Period>
struct foldsort::sort_key<std::chrono::duration<Rep, Period>> {
  constexpr Rep operator()(std::chrono::duration<Rep, Period> time) const { return time.count(); }
};

namespace {

using foldsort::make_map;
using namespace std::chrono_literals;

template <class Text>
constexpr auto verbs = make_map<Text, int>({{"put", 1}, {"get", 2}, {"head", 3}});
constexpr auto wide_verbs = make_map<QStringView, int>({{u"put", 1}, {u"get", 2}, {u"head", 3}},
                                                       foldsort::case_insensitive_less);
constexpr auto retries = make_map<std::chrono::milliseconds, int>(
    {{1000ms, 4}, {10ms, 1}, {1min, 5}, {100ms, 2}, {500ms, 3}});

static_assert(verbs<llvm::StringRef>.front().second == 2 && verbs<llvm::StringRef>.at("put") == 1);
static_assert(verbs<absl::string_view>.back().second == 1);
static_assert(wide_verbs.front().second == 2 && wide_verbs.at(u"HEAD") == 3);
static_assert(retries.front().second == 1 && retries.at(1s) == 4);

int failures = 0;
void expect(bool holds, const char* claim) {
  if (holds) return;
  std::printf("FAILED: %s\n", claim);
  ++failures;
}
#define EXPECT(...) expect(__VA_ARGS__, #__VA_ARGS__)

template <class Text>
void search_narrow() {
  const std::string request = "get /x";
  EXPECT(verbs<Text>.at(request.substr(0, 3)) == 2 && !verbs<Text>.contains(request));
  EXPECT(verbs<Text>.at(absl::string_view(request.data(), 3)) == 2);
  EXPECT(verbs<Text>.at(llvm::StringRef("head")) == 3);
  EXPECT(verbs<Text>.at(QLatin1StringView("put")) == 1);
  EXPECT(verbs<Text>.at(QByteArray::fromRawData(request.data(), 3)) == 2);
  EXPECT(!verbs<Text>.contains(QByteArray("get\0x", 5)));
  EXPECT(verbs<Text>.longest_prefix(request)->second == 2);
}

} // namespace

int main() {
  search_narrow<llvm::StringRef>();
  search_narrow<absl::string_view>();
  search_narrow<std::string_view>();
  EXPECT(wide_verbs.at(QString("Get")) == 2 && !wide_verbs.contains(QString("post")));
  EXPECT(wide_verbs.longest_prefix(QString("Get /x"))->second == 2);
  EXPECT(foldsort::make_set<std::u16string_view>({u"get"})
             .equal_prefix_range(QStringView(u"ge"))
             .first->size() == 3);
  EXPECT(wide_verbs.at(std::u16string(u"PUT")) == 1);
  EXPECT(retries.value_or(60s, 0) == 5 && retries.value_or(2s, 0) == 0);
  return failures;
}
