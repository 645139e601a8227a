// At -O2 nothing of this table's text is left at an address.
#include <foldsort/table.hpp>

inline constexpr const char* words[]{"b", "a"};
[[gnu::used]] inline constexpr auto packed = foldsort::packed_set_v<words>;

int main() { return packed.contains("a") ? 0 : 1; }
