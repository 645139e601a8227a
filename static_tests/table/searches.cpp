#include "static_tests/table/searches.hpp"

namespace searches {

// Keys of several parts that do not fit one number, and arrays of bytes.
constexpr std::pair<string_view, long long> ports[]{{"tcp", 80}, {"udp", 53}, {"tcp", 53}, {"", 0}};
static_assert(sorted_set_v<ports>.contains({"tcp", 53}));
static_assert(!sorted_set_v<ports>.contains({"udp", 80}));
static_assert(!sorted_set_v<ports>.contains({"udp", 53.5}));
static_assert(index_v<ports>.get_if(std::pair("udp", 53U)) == &ports[1]);
static_assert(index_v<ports>.count({"tcp"}) == 2);

using address = std::array<std::byte, 3>;
constexpr auto addresses =
    make_set({address{std::byte{1}}, address{{}}, address{{{}, {}, std::byte{1}}}});
static_assert(addresses.find(address{std::byte{1}}) == addresses.end() - 1);
static_assert(!addresses.contains(address{{{}, std::byte{1}}}));

} // namespace searches
