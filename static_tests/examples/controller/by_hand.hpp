// The controller of with_foldsort.hpp, with plain arrays and loops.
#pragma once

#include "types.hpp"

#include <cstddef>
#include <cstdint>
#include <iterator>

namespace controller::by_hand {

inline constexpr struct named_command {
  const char* name;
  command value;
} commands[]{
    {"help", command::help},   {"status", command::status}, {"start", command::start},
    {"stop", command::stop},   {"reset", command::reset},   {"speed", command::speed},
    {"brake", command::brake}, {"light", command::light},   {"horn", command::horn},
    {"log", command::log},     {"save", command::save},     {"version", command::version},
};

// Newlib's strcmp would take 700 bytes of flash.
inline bool same_word(const char* a, const char* b) {
  for (; *a == *b; ++a, ++b)
    if (*a == '\0') return true;
  return false;
}

inline command command_named(const char* word) {
  for (const named_command& row : commands)
    if (same_word(row.name, word)) return row.value;
  return command::unknown;
}

inline constexpr struct numbered_signal {
  std::uint16_t can_id;
  signal value;
} signals[]{
    {0x0C0, signal::engine},  {0x1A0, signal::wheels},    {0x0E4, signal::steering},
    {0x3D2, signal::battery}, {0x405, signal::doors},     {0x2F1, signal::lamps},
    {0x510, signal::climate}, {0x7DF, signal::diagnosis},
};

inline signal signal_of(std::uint16_t can_id) {
  for (const numbered_signal& row : signals)
    if (row.can_id == can_id) return row.value;
  return signal::ignored;
}

inline constexpr struct point {
  std::uint16_t reading;
  std::int16_t temperature;
} curve[] CONTROLLER_CURVE;

inline int temperature_at(std::uint16_t reading) {
  const point* above = curve;
  while (above != std::end(curve) && above->reading <= reading) ++above;
  if (above == curve) return above->temperature;
  const point* const below = above - 1;
  if (above == std::end(curve)) return below->temperature;
  return interpolate(reading, below->reading, below->temperature, above->reading,
                     above->temperature);
}

inline std::uint16_t median_of(samples& window) {
  std::uint16_t* const first = window.data();
  for (std::uint16_t* next = first + 1; next != first + window.size(); ++next) {
    const std::uint16_t held = *next;
    std::uint16_t* hole = next;
    for (; hole != first && held < hole[-1]; --hole) *hole = hole[-1];
    *hole = held;
  }
  return first[4];
}

inline constexpr std::size_t most_timers = 8;
inline timer timers[most_timers];
inline std::size_t timer_count = 0;

inline bool schedule(timer added) {
  if (timer_count == most_timers) return false;
  timer* hole = timers + timer_count++;
  for (; hole != timers && hole[-1].due <= added.due; --hole) *hole = hole[-1];
  *hole = added;
  return true;
}

inline std::uint32_t task_due_at(std::uint32_t now) {
  if (timer_count == 0 || timers[timer_count - 1].due > now) return no_task;
  return timers[--timer_count].task;
}

} // namespace controller::by_hand
