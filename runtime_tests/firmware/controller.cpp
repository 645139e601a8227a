// A bare-metal image of one VERSION of the controller in static_tests/examples/controller/. It
// prints a line for each part: its name, the mean number of instructions of a call, and a digest of
// all that it answered.
#include "runtime_tests/firmware/board.hpp"
#include "static_tests/examples/controller/by_hand.hpp"
#include "static_tests/examples/controller/with_foldsort.hpp"
#include "static_tests/support/patterns.hpp"

#include <cstddef>
#include <cstdint>
#include <iterator>

#ifndef VERSION
#define VERSION with_foldsort
#endif

namespace version = controller::VERSION;

struct inputs {
  const char* word;
  std::uint16_t can_id;
  std::uint16_t reading;
  controller::samples window;
  controller::timer added;
  std::uint32_t now;
};

using answer = std::uint32_t;

// Each can be linked by itself, to find its flash.
extern "C" {
[[gnu::noipa]] answer commands(inputs& in) {
  return static_cast<answer>(version::command_named(in.word));
}
[[gnu::noipa]] answer can_ids(inputs& in) {
  return static_cast<answer>(version::signal_of(in.can_id));
}
[[gnu::noipa]] answer curve(inputs& in) {
  return static_cast<answer>(version::temperature_at(in.reading));
}
[[gnu::noipa]] answer median(inputs& in) { return version::median_of(in.window); }
[[gnu::noipa]] answer timers(inputs& in) {
  const bool accepted = version::schedule(in.added);
  return 2 * version::task_due_at(in.now) + (accepted ? 1 : 0);
}
answer whole(inputs& in) {
  return commands(in) + can_ids(in) + curve(in) + median(in) + timers(in);
}
}

namespace {

constexpr std::uint32_t rounds = 1000;

// One word in seven and one id in three are unknown. Timers wait for up to 12 rounds, so about six
// are queued, and now and then the queue is full.
inputs inputs_of(std::uint32_t round) {
  static constexpr const char* words[]{"help",  "status",  "start", "stop", "reset",
                                       "speed", "brake",   "light", "horn", "log",
                                       "save",  "version", "stat",  "quit"};
  static constexpr std::uint16_t ids[]{0x0C0, 0x1A0, 0x0E4, 0x3D2, 0x405, 0x2F1,
                                       0x510, 0x7DF, 0x001, 0x1A1, 0x400, 0x7FF};
  auto below = [drawn = 16 * round](std::size_t limit) mutable {
    return static_cast<std::uint16_t>(support::random_bits(drawn++) % limit);
  };
  inputs in{words[below(std::size(words))],
            ids[below(std::size(ids))],
            below(4096),
            {},
            {round + below(13), round + 1},
            round};
  for (std::uint16_t& sample : in.window) sample = below(4096);
  return in;
}

[[gnu::noipa]] std::uint32_t instructions_of(answer (*part)(inputs&), inputs in, answer& result) {
  board::start_counting();
  result = part(in);
  return board::instructions_counted();
}

void measure(const char* name, answer (*part)(inputs&)) {
  std::uint32_t total = 0, digest = 0;
  for (std::uint32_t round = 0; round != rounds; ++round) {
    answer result = 0;
    total -= instructions_of([](inputs&) { return answer{0}; }, inputs_of(round), result);
    total += instructions_of(part, inputs_of(round), result);
    digest = digest * 16'777'619 + result + 1;
  }
  board::print(name);
  for (const std::size_t number : {(total + rounds / 2) / rounds, digest}) {
    board::print(" ");
    board::print(number);
  }
  board::print("\n");
}

} // namespace

void board::run() {
  measure("commands", commands);
  measure("can_ids", can_ids);
  measure("curve", curve);
  measure("median", median);
  measure("timers", timers);
  exit(0);
}

void board::on_fault() { exit(1); }
