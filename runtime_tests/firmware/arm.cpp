// A Cortex-M on Arm's MPS2 board.
#include "runtime_tests/firmware/board.hpp"

#include <cstdint>

namespace {

struct system_timer {
  std::uint32_t control, reload, current;
};
extern "C" volatile system_timer sys_tick; // From arm.ld.

constexpr std::uint32_t longest_count = 0xFF'FFFF;

extern "C" char stack_top[]; // From sections.ld.

// Reset, NMI and HardFault. The other faults are disabled, and so arrive as a HardFault.
[[gnu::section(".vectors"), gnu::used]] const struct {
  void* stack_pointer;
  void (*handlers[3])();
} vectors{stack_top, {board::start, board::on_fault, board::on_fault}};

} // namespace

// The arguments arrive in r0 and r1, where the debugger looks for them.
[[gnu::naked]] void board::ask_debugger(request, const void*) { asm("bkpt 0xAB\n bx lr"); }

[[gnu::naked]] board::stack_word* board::stack_pointer() { asm("mov r0, sp\n bx lr"); }

void board::start_counting() {
  constexpr std::uint32_t on_processor_clock = 5;
  sys_tick.reload = longest_count;
  sys_tick.current = 0;
  sys_tick.control = on_processor_clock;
}

// The timer ticks every 40 ns.
std::uint32_t board::instructions_counted() {
  return (-sys_tick.current & longest_count) * 40 / 64;
}
