// Text comes out of a packed table with a terminator, however it went in.
#include <foldsort/table.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

namespace {

using namespace foldsort;

template <class Char>
constexpr bool is_terminated(std::basic_string_view<Char> text) {
  return *(text.data() + text.size()) == 0;
}

constexpr std::pair<int, const char*> errors[]{{2, "ENOENT"}, {0, ""}, {1, "EPERM"}};
static_assert(packed_map_v<errors>.at(1) == "EPERM" && is_terminated(packed_map_v<errors>.at(1)));
static_assert(packed_map_v<errors>.at(0).empty() && is_terminated(packed_map_v<errors>.at(0)));
static_assert(is_terminated(packed_map_v<errors>.value_or(2, "?"))); // The last in the pool.

// A fallback may be null, as it may in a sorted_map of the same rows.
constexpr const char *no_name = nullptr, *unknown = "?";
static_assert(packed_map_v<errors>.value_or(1, no_name) == "EPERM");
static_assert(packed_map_v<errors>.value_or(9, no_name).data() == nullptr);
static_assert(packed_map_v<errors>.value_or(9, nullptr).data() == nullptr);
// NOLINTNEXTLINE(modernize-use-nullptr)
static_assert(packed_map_v<errors>.value_or(9, NULL).data() == nullptr);
static_assert(packed_map_v<errors>.value_or(9, unknown) == "?");
static_assert(packed_map_v<errors>.value_or(9, {}).empty());

constexpr std::string_view cut[]{{"EPERMISSION", 5}, {"ENOENTRY", 6}};
static_assert(is_terminated(packed_set_v<cut>.front()));
static_assert(is_terminated(packed_set_v<cut>.back()));

constexpr const wchar_t* names[]{L"b", L"a"};
static_assert(*packed_set_v<names>.begin() == L"a" && is_terminated(*packed_set_v<names>.begin()));

} // namespace
