#include "sorted_once.hpp"

#include <foldsort/table/make_map.hpp>

constexpr auto ports = foldsort::make_map<std::string_view, int>({{"ssh", 22}, {"dns", 53}});
constexpr foldsort::map_view<std::string_view, int> constant_ports = ports;
