// Start-up and semihosting for a Cortex-M.
#include "runtime_tests/firmware/board.hpp"

#include <cstddef>
#include <cstdint>

// From board.ld.
extern "C" char flash_end[], data_in_flash[], data_begin[], data_end[], bss_begin[], bss_end[];

extern "C" [[noreturn]] void on_reset() {
  const char* from = data_in_flash;
  for (char* to = data_begin; to != data_end; ++to) *to = *from++;
  for (char* to = bss_begin; to != bss_end; ++to) *to = 0;
  board::run();
}

namespace {

// Reset, NMI and HardFault. The other faults are disabled, and so arrive as a HardFault.
[[gnu::section(".vectors"), gnu::used]] void (*const vectors[])(){on_reset, board::on_fault,
                                                                  board::on_fault};

enum class request : std::uint32_t { write_text = 0x04, exit_with_code = 0x20 };

// The arguments arrive in r0 and r1, where the debugger looks for them.
[[gnu::naked]] void ask_debugger(request, const void*) { asm("bkpt 0xAB\n bx lr"); }

} // namespace

[[gnu::naked]] board::stack_word* board::stack_pointer() { asm("mov r0, sp\n bx lr"); }

void board::print(const char* text) { ask_debugger(request::write_text, text); }

void board::print(std::size_t number) {
  if (number >= 10) print(number / 10);
  const char digit[]{static_cast<char>('0' + number % 10), '\0'};
  print(digit);
}

void board::exit(int code) {
  constexpr int application_exit = 0x20026;
  const int reason_and_code[]{application_exit, code};
  for (;;) ask_debugger(request::exit_with_code, reason_and_code);
}

bool board::is_in_flash(const void* address) {
  return reinterpret_cast<std::uintptr_t>(address) < reinterpret_cast<std::uintptr_t>(flash_end);
}
