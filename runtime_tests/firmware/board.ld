/* Arm's MPS2 board, as QEMU models it. There is a stack of 16 KiB, and no heap. */
MEMORY
{
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 2M
}

ENTRY(on_reset)

SECTIONS
{
  .text : {
    LONG(stack_top)
    KEEP(*(.vectors))
    *(.text*) *(.rodata*)
  } > flash
  .ARM.exidx : { *(.ARM.exidx*) } > flash
  .init_array : { KEEP(*(.init_array*)) } > flash
  flash_end = .;

  /* First in RAM, so that an overflow runs into no variable. */
  .stack (NOLOAD) : { stack_bottom = .; . += 16K; stack_top = .; } > ram
  .data : ALIGN(4) { data_begin = .; *(.data*) data_end = .; } > ram AT > flash
  data_in_flash = LOADADDR(.data);
  .bss (NOLOAD) : { bss_begin = .; *(.bss*) *(COMMON) bss_end = .; } > ram
}

ASSERT(SIZEOF(.init_array) == 0, "a constant needs an initialiser at run time")
