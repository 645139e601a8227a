/* Arm's MPS2 board, as QEMU models it. */
MEMORY
{
  flash (rx) : ORIGIN = 0x00000000, LENGTH = 256K
  ram (rw)   : ORIGIN = 0x20000000, LENGTH = 2M
}
sys_tick = 0xE000E010;
configuration_and_control = 0xE000ED14;
INCLUDE sections.ld
