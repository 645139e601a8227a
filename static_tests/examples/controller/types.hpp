// What both versions of the controller work with.
#pragma once

#include <array>
#include <cstdint>

namespace controller {

enum class command : std::uint8_t {
  unknown,
  help,
  status,
  start,
  stop,
  reset,
  speed,
  brake,
  light,
  horn,
  log,
  save,
  version
};

enum class signal : std::uint8_t {
  ignored,
  engine,
  wheels,
  steering,
  battery,
  doors,
  lamps,
  climate,
  diagnosis
};

using samples = std::array<std::uint16_t, 9>;

struct timer {
  std::uint32_t due;
  std::uint32_t task;
};

inline constexpr std::uint32_t no_task = 0;

// A thermistor's calibration: the reading of a 12-bit converter, and tenths of a degree.
#define CONTROLLER_CURVE                                                                           \
  {{120, 1250},  {160, 1130},  {210, 1020},  {270, 920},   {340, 835},   {420, 760},               \
   {510, 690},   {610, 630},   {720, 570},   {840, 515},   {970, 465},   {1110, 415},              \
   {1260, 370},  {1420, 325},  {1590, 280},  {1770, 235},  {1950, 195},  {2130, 155},              \
   {2310, 115},  {2490, 75},   {2670, 35},   {2840, -5},   {3000, -45},  {3150, -90},              \
   {3290, -135}, {3420, -180}, {3540, -230}, {3650, -285}, {3750, -340}, {3840, -400}}

// The value at `x` of the line through (x0, y0) and (x1, y1).
constexpr int interpolate(int x, int x0, int y0, int x1, int y1) {
  return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
}

} // namespace controller
