/* The image, for either board. There is a stack of 16 KiB, and no heap. */
ENTRY(start)

SECTIONS
{
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) *(.srodata*) } > flash
  .ARM.exidx : { *(.ARM.exidx*) } > flash
  .init_array : { KEEP(*(.init_array*)) } > flash
  flash_end = .;

  /* First in RAM, so that an overflow runs into no variable. */
  .stack (NOLOAD) : { stack_bottom = .; . += 16K; stack_top = .; } > ram
  .data : ALIGN(4) { data_begin = .; *(.data*) *(.sdata*) data_end = .; } > ram AT > flash
  data_in_flash = LOADADDR(.data);
  .bss (NOLOAD) : { bss_begin = .; *(.bss*) *(.sbss*) *(COMMON) bss_end = .; } > ram
}

ASSERT(SIZEOF(.init_array) == 0, "a constant needs an initialiser at run time")
