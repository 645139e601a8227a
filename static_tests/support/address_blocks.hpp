// IPv4 blocks that are set aside for special purposes, from the RFCs that reserve them. Some nest.
#pragma once

#include <cstdint>

namespace support {

constexpr std::uint32_t address(std::uint32_t a, std::uint32_t b, std::uint32_t c,
                                std::uint32_t d) {
  return a << 24U | b << 16U | c << 8U | d;
}

struct address_block {
  std::uint32_t first;
  unsigned prefix_length;
  int rfc;

  [[nodiscard]] constexpr std::uint32_t last() const {
    return first | static_cast<std::uint32_t>(std::uint64_t{0xFFFF'FFFF} >> prefix_length);
  }
};

inline constexpr address_block address_blocks[]{
    {address(10, 0, 0, 0), 8, 1918},        {address(172, 16, 0, 0), 12, 1918},
    {address(192, 168, 0, 0), 16, 1918},    {address(0, 0, 0, 0), 32, 1122},
    {address(0, 0, 0, 0), 8, 791},          {address(127, 0, 0, 0), 8, 1122},
    {address(100, 64, 0, 0), 10, 6598},     {address(169, 254, 0, 0), 16, 3927},
    {address(192, 0, 0, 0), 29, 7335},      {address(192, 0, 0, 8), 32, 7600},
    {address(192, 0, 0, 9), 32, 7723},      {address(192, 0, 0, 10), 32, 8155},
    {address(192, 0, 0, 170), 32, 8880},    {address(192, 0, 0, 171), 32, 8880},
    {address(192, 0, 0, 0), 24, 6890},      {address(192, 0, 2, 0), 24, 5737},
    {address(198, 51, 100, 0), 24, 5737},   {address(203, 0, 113, 0), 24, 5737},
    {address(192, 31, 196, 0), 24, 7535},   {address(192, 52, 193, 0), 24, 7450},
    {address(192, 175, 48, 0), 24, 7534},   {address(198, 18, 0, 0), 15, 2544},
    {address(255, 255, 255, 255), 32, 919}, {address(240, 0, 0, 0), 4, 1112}};

} // namespace support
