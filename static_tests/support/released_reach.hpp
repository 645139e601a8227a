// The most rows that 1.0.0 was published to take in one evaluation. No figure may ever be lowered.
#pragma once

#include <cstddef>

namespace support::reach {

#ifdef __clang__
inline constexpr std::size_t ints = 120'056, rows_by_member = 84'477, rows_by_lambda = 20'395;
inline constexpr std::size_t names = 17'406, ints_in_place = 106'241;
#else
inline constexpr std::size_t ints = 106'241, rows_by_member = 91'185, rows_by_lambda = 28'112;
inline constexpr std::size_t names = 20'894, ints_in_place = 92'589;
#endif

} // namespace support::reach
