// The little that the tests need from the hardware and from the debugger that QEMU plays.
#pragma once

#include <cstddef>
#include <cstdint>

namespace board {

void print(const char* text);
void print(std::size_t number);

// Ends QEMU with this exit code.
[[noreturn]] void exit(int code);

// Ends QEMU with a failure, unless the claim holds.
void require(bool holds, const char* claim);

bool is_in_flash(const void* address);

using stack_word = volatile std::uint32_t;
stack_word* stack_pointer();
extern "C" stack_word stack_bottom[]; // From sections.ld.

// Paints the free stack, makes the call, and looks for the deepest word that has lost its paint.
template <class Argument>
std::size_t stack_used_by(void (*function)(const Argument&), const Argument& argument) {
  constexpr std::uint32_t paint = 0xC0FFEE55;
  stack_word* const top = stack_pointer();
  for (stack_word* word = stack_bottom; word != top; ++word) *word = paint;
  function(argument);
  stack_word* deepest = stack_bottom;
  while (deepest != top && *deepest == paint) ++deepest;
  return static_cast<std::size_t>(top - deepest) * sizeof paint;
}

// These need `-icount shift=6`, under which QEMU takes 64 ns for each instruction.
void start_counting();
std::uint32_t instructions_counted();

enum class request : std::uint32_t { write_text = 0x04, exit_with_code = 0x20 };
void ask_debugger(request, const void* argument);

extern "C" [[noreturn]] void start();

// The image defines these two.
[[noreturn]] void run();
extern "C" [[noreturn]] void on_fault();

} // namespace board
