// What `value_or` takes as its fallback.
#include <foldsort/table.hpp>

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace {

using namespace foldsort;
using std::string_view;

template <class Value, class Fallback>
concept takes = requires(const sorted_map<int, Value, 1>& map, map_view<int, Value> view) {
  map.value_or(1, std::declval<Fallback>());
  view.value_or(1, std::declval<Fallback>());
};

// The result would point into a temporary.
static_assert(!takes<string_view, std::string>);
static_assert(!takes<string_view, const std::string>);
static_assert(!takes<std::optional<string_view>, std::string>);
static_assert(!takes<std::span<const int>, std::array<int, 2>>);

static_assert(takes<string_view, std::string&>);
static_assert(takes<string_view, string_view>);
static_assert(takes<std::string, std::string>);
static_assert(takes<std::span<const int>, std::span<int>>);
static_assert(takes<int (*)(), decltype([] { return 1; })>);

constexpr auto names = make_map<int, string_view>({{1, "one"}});
constexpr const char* no_name = nullptr;
constexpr char full[]{'n', 'o'};
static_assert(names.value_or(1, nullptr) == "one");
static_assert(names.value_or(2, nullptr).data() == nullptr);
static_assert(names.value_or(2, no_name).data() == nullptr);
static_assert(names.value_or(2, full) == "no");

} // namespace
