// Every header, after the macros of other people's platforms.

// The standard library comes first: whether it survives the macros is not our test. Hana does not.
#include <array>
#include <bit>
#include <compare>
#include <concepts>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iterator>
#include <limits>
#include <memory>
#include <ranges>
#include <source_location>
#include <span>
#include <string>
#include <string_view>
#include <tuple>

#ifdef _WIN32
#include <windows.h>
#else
#include "static_tests/headers/platform_macros.hpp"
#endif

#include "static_tests/headers/everything.hpp"
