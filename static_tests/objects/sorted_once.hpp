// A map that one source file sorts, and that the others only search.
#pragma once

#include <foldsort/table/views.hpp>

#include <string_view>

extern const foldsort::map_view<std::string_view, int> constant_ports;
