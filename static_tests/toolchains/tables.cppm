// A user's own module, which exports tables and nothing of foldsort.
module;

#include <foldsort/table.hpp>

#include <string_view>
#include <utility>

export module tables;

export struct unit {
  const char* name;
  int system;
  char symbol[3];
  double grams;
};

export inline constexpr unit units[]{
    {"pound", 1, "lb", 453.6}, {"gram", 0, "g", 1}, {"ounce", 1, "oz", 28.3}};
export inline constexpr std::pair<const char*, int> services[]{{"ssh", 22}, {"http", 80}};

using foldsort::by, foldsort::descending, foldsort::index_v, foldsort::less;

export inline constexpr auto by_name = index_v<units, less, &unit::name>;
export inline constexpr auto by_symbol = index_v<units, less, &unit::symbol>;
export inline constexpr auto by_grams = index_v<units, foldsort::greater, &unit::grams>;
export inline constexpr auto by_any_case =
    index_v<units, foldsort::case_insensitive_less, &unit::name>;
export inline constexpr auto by_both = index_v<units, less, by(&unit::system, &unit::name)>;
export inline constexpr auto by_falling =
    index_v<units, less, by(descending(&unit::name), &unit::grams)>;

export inline constexpr auto ports =
    foldsort::make_map<std::string_view, int>({{"ssh", 22}, {"http", 80}});
export inline constexpr auto c_ports = foldsort::sorted_map_v<services>;
export inline constexpr auto packed_ports = foldsort::packed_map_v<services>;
export inline constexpr auto primes = foldsort::make_set({5, 2, 3});
