#include "static_tests/derive/everyday_methods.hpp"

namespace everyday {

#define CHECK_LAW(name, ...) static_assert(laws::check_law(__VA_ARGS__), #name);
EVERYDAY_LAWS(CHECK_LAW)

} // namespace everyday
