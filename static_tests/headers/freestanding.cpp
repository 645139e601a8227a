// Everything outside types/ needs no hosted library. The build adds -ffreestanding.
#include <foldsort/draw.hpp>
#include <foldsort/foldsort.hpp>

static_assert(foldsort::make_map<std::string_view, int>({{"b", 2}, {"a", 1}}).at("a") == 1);
