// A 32-bit RISC-V core on QEMU's `virt` board.
#include "runtime_tests/firmware/board.hpp"

#include <cstdint>

#ifdef __riscv
// The core starts at the first byte of the image. A trap's address must be a multiple of four.
asm(R"(.pushsection .vectors, "ax"
       .option arch, +zicsr
       la sp, stack_top
       la t0, trap
       csrw mtvec, t0
       tail start
       .balign 4
trap:  tail on_fault
       .popsection)");

namespace {

std::uint32_t counting_from = 0;

[[gnu::naked]] std::uint32_t now() { asm("csrr a0, minstret\n ret"); }

} // namespace

// The debugger knows a request by the two idle shifts, which must not be compressed.
[[gnu::naked, gnu::aligned(16)]] void board::ask_debugger(request, const void*) {
  asm(".option push\n .option norvc\n slli x0, x0, 31\n ebreak\n srai x0, x0, 7\n .option pop\n "
      "ret");
}

[[gnu::naked]] board::stack_word* board::stack_pointer() { asm("mv a0, sp\n ret"); }

void board::start_counting() { counting_from = now(); }
std::uint32_t board::instructions_counted() { return now() - counting_from; }
#endif
