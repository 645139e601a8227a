// A small controller: commands by name, CAN ids, a calibration curve, a median filter and timers.
// The tables may be written in any order, and a repeated key in one is a compile error.
#pragma once

#include "types.hpp"

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/table/make_map.hpp>

#include <cstdint>

namespace controller::with_foldsort {

inline constexpr auto commands = foldsort::make_map<const char*, command>({
    {"help", command::help},
    {"status", command::status},
    {"start", command::start},
    {"stop", command::stop},
    {"reset", command::reset},
    {"speed", command::speed},
    {"brake", command::brake},
    {"light", command::light},
    {"horn", command::horn},
    {"log", command::log},
    {"save", command::save},
    {"version", command::version},
});

inline command command_named(const char* word) { return commands.value_or(word, command::unknown); }

inline constexpr auto signals = foldsort::make_map<std::uint16_t, signal>({
    {0x0C0, signal::engine},
    {0x1A0, signal::wheels},
    {0x0E4, signal::steering},
    {0x3D2, signal::battery},
    {0x405, signal::doors},
    {0x2F1, signal::lamps},
    {0x510, signal::climate},
    {0x7DF, signal::diagnosis},
});

inline signal signal_of(std::uint16_t can_id) { return signals.value_or(can_id, signal::ignored); }

inline constexpr auto curve = foldsort::make_map<std::uint16_t, std::int16_t>(CONTROLLER_CURVE);

inline int temperature_at(std::uint16_t reading) {
  const auto* const above = curve.upper_bound(reading);
  if (above == curve.begin()) return above->second;
  const auto* const below = above - 1;
  if (above == curve.end()) return below->second;
  return interpolate(reading, below->first, below->second, above->first, above->second);
}

inline std::uint16_t median_of(samples& window) {
  foldsort::nth_element(window, window.begin() + 4);
  return window[4];
}

// The next timer is at the back. Those that are due together run in the order of their scheduling.
inline constinit foldsort::fixed_list<timer, 8> timers;

inline bool schedule(timer added) {
  if (timers.full()) return false;
  const timer* place = timers.end();
  while (place != timers.begin() && place[-1].due <= added.due) --place;
  timers.insert(place, added);
  return true;
}

inline std::uint32_t task_due_at(std::uint32_t now) {
  if (timers.empty() || timers.back().due > now) return no_task;
  const std::uint32_t task = timers.back().task;
  timers.pop_back();
  return task;
}

} // namespace controller::with_foldsort
