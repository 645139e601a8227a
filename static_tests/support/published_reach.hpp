// The most rows that docs/performance.md says one evaluation takes.
#pragma once

#include <cstddef>

namespace support::reach {

#ifdef __clang__
inline constexpr std::size_t ints = 250'000, rows_by_member = 250'000, rows_by_lambda = 27'845;
inline constexpr std::size_t names = 23'439, ints_in_place = 250'000;
#else
inline constexpr std::size_t ints = 120'077, rows_by_member = 105'501, rows_by_lambda = 30'650;
inline constexpr std::size_t names = 22'799, ints_in_place = 105'501;
#endif

} // namespace support::reach
