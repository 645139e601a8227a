// GCC cannot inline into a function that is built for another processor, so no public member may
// insist on it.
#include <foldsort/table.hpp>

#include <string_view>
#include <utility>

constexpr std::pair<std::string_view, int> rows[]{{"get", 1}, {"put", 2}};

#ifdef __x86_64__
[[gnu::target("arch=haswell")]]
#endif
long ask_every_table(std::string_view key) {
  constexpr const auto& map = foldsort::sorted_map_v<rows>;
  constexpr auto by_both = foldsort::index_v<rows>;
  return map.at(key) + *map.get_if(key) + map.find(key)->second + map.value_or(key, 0) +
         (map.upper_bound(key) - map.lower_bound(key)) + map.equal_range(key).front().second +
         map.longest_prefix(key)->second + map.equal_prefix_range(key).front().second +
         foldsort::map_view(map).at(key) + foldsort::packed_map_v<rows>.at(key) +
         by_both.at({key, 1}).second;
}
