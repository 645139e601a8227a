/* QEMU's `virt` board has only RAM, of which the first part plays the flash. */
MEMORY
{
  flash (rx) : ORIGIN = 0x80000000, LENGTH = 256K
  ram (rw)   : ORIGIN = 0x80100000, LENGTH = 2M
}
INCLUDE sections.ld
