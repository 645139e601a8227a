// What the two boards have in common: start-up, and semihosting.
#include "runtime_tests/firmware/board.hpp"

#include <cstddef>
#include <cstdint>

// From sections.ld.
extern "C" char flash_end[], data_in_flash[], data_begin[], data_end[], bss_begin[], bss_end[];

void board::start() {
  const char* from = data_in_flash;
  for (char* to = data_begin; to != data_end; ++to) *to = *from++;
  for (char* to = bss_begin; to != bss_end; ++to) *to = 0;
  run();
}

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

void board::require(bool holds, const char* claim) {
  if (holds) return;
  print("FAILED: ");
  print(claim);
  print("\n");
  exit(1);
}

bool board::is_in_flash(const void* address) {
  return reinterpret_cast<std::uintptr_t>(address) < reinterpret_cast<std::uintptr_t>(flash_end);
}
