// What a braced list or an array of other types may hold, and that none of it is lost.
#include <foldsort/table.hpp>

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

namespace {

using namespace foldsort;
using namespace std::string_view_literals;
using std::string_view;

static_assert(make_map<unsigned char, short>({{255, -32768}}).at(255) == -32768);
static_assert(make_map<unsigned char, short>({std::pair{255, 7}, {1, 2}}).at(255) == 7);
static_assert(make_map<int, float>({{1, 0.5}, {2, 3}}).size() == 2);
static_assert(make_map<int, std::pair<int, int>>({{1, {2, 3}}, {}}).at(1).second == 3);
static_assert(make_set<std::pair<std::uint8_t, string_view>>({{255, "a"}}).front().first == 255);
static_assert(make_set<std::tuple<char, int, long>>({{'b', 1, 2}, {'a', 3, 4}}).front() ==
              std::tuple('a', 3, 4L));

constexpr char full[]{'g', 'e', 't'};
constexpr char padded[8] = "put";
constexpr auto verbs = make_set<string_view>({full, padded, "\0asm"sv, {"a\0b", 3}, ""});
static_assert(verbs.begin()[0].empty());
static_assert(verbs.begin()[1] == "\0asm"sv);
static_assert(verbs.begin()[2] == "a\0b"sv);
static_assert(verbs.begin()[3] == "get");
static_assert(verbs.begin()[4] == "put");
static_assert(make_map<string_view, string_view>({{full, full}}).at("get") == "get");
static_assert(make_map<int, string_view>({{1, {}}}).at(1).empty());
static_assert(make_map<int, const char*>({{1, "a\0b"}}).at(1)[2] == 'b');
static_assert(make_set<const char*>({padded, nullptr}).front() == nullptr);

constexpr char16_t wide_and_full[]{u'g', u'o'};
static_assert(make_set<std::u16string_view>({wide_and_full, u"a"}).back() == u"go");

using detail::fits;
constexpr double infinity = std::numeric_limits<double>::infinity();
static_assert(fits<std::uint8_t>(255));
static_assert(!fits<std::uint8_t>(256));
static_assert(!fits<std::uint64_t>(-1));
static_assert(!fits<std::int32_t>(0x80000000U));
static_assert(fits<bool>(1));
static_assert(!fits<bool>(2));
static_assert(fits<bool>(1.0));
static_assert(fits<std::int8_t>(-128.0));
static_assert(!fits<std::int8_t>(128.0));
static_assert(!fits<int>(2.5));
static_assert(!fits<int>(infinity));
static_assert(!fits<int>(std::numeric_limits<double>::quiet_NaN()));
static_assert(fits<float>(16777216));
static_assert(!fits<float>(16777217));
static_assert(!fits<double>(std::numeric_limits<std::uint64_t>::max()));
static_assert(fits<float>(0.1));
static_assert(fits<float>(-infinity));
static_assert(!fits<float>(-1e300));

// Lists and probes take what the type's own constructors take.
constexpr const char* letters = "abc";
static_assert(
    make_set<std::string_view>({{letters, letters + 2}, "c"}).contains({letters, letters + 2}));
static_assert(make_map<int, std::optional<unsigned char>>({{1, 255}, {2, std::nullopt}, {3, {}}})
                  .at(1) == 255);
static_assert(
    make_map<int, std::pair<std::string_view, short>>({{1, {"a", 2}}, {2, {}}}).at(1).second == 2);
static_assert(make_set<std::tuple<unsigned char>>({{255}, {1}}).contains(std::tuple{255}));
static_assert(std::is_same_v<decltype(make_set({"b", "aa"}))::key_type, const char*>);

// The result of equal_range can be assigned a plain pair.
static_assert([] {
  const auto set = make_set({1, 2});
  auto found = set.equal_range(1);
  found = std::make_pair(set.begin(), set.end());
  return found.size() == 2;
}());

} // namespace
