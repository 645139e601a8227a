// The order that every stable sort must give, by the plainest means.
#pragma once

#include <array>
#include <cstddef>

namespace support {

template <class Row, std::size_t N, class Before>
constexpr std::array<std::size_t, N> insertion_order(const std::array<Row, N>& table,
                                                     Before before) {
  std::array<std::size_t, N> order{};
  std::size_t* const at = order.data();
  const Row* const rows = table.data();
  for (std::size_t i = 0, place = 0; i != N; at[place] = i++)
    for (place = i; place != 0 && before(rows[i], rows[at[place - 1]]); --place)
      at[place] = at[place - 1];
  return order;
}

} // namespace support
