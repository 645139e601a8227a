// The zero-one principle: a network that sorts every input of zeros and ones sorts every input.
#include <foldsort/sort/runtime/shared/network.hpp>

#include <cstdint>
#include <utility>

namespace {

using namespace foldsort::detail::runtime;

// Tries 64 inputs at once, one in each bit. An exchange is then an AND and an OR.
constexpr bool sorts_zeros_and_ones(const exchange* first, const exchange* last, int size) {
  constexpr std::uint64_t counting[]{0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                     0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};
  for (std::uint64_t batch = 0; batch == 0 || batch << 6 < std::uint64_t{1} << size; ++batch) {
    std::uint64_t wires[largest_network]{};
    for (int i = 0; i != size; ++i) wires[i] = i < 6 ? counting[i] : 0 - (batch >> (i - 6) & 1);
    for (const exchange* step = first; step != last; ++step) {
      const std::uint64_t low = wires[step->low];
      wires[step->low] &= wires[step->high];
      wires[step->high] |= low;
    }
    for (int i = 1; i < size; ++i)
      if ((wires[i - 1] & ~wires[i]) != 0) return false;
  }
  return true;
}

// Each instance is an evaluation with a budget of its own.
template <class Kind, int Size>
constexpr bool network_sorts =
    sorts_zeros_and_ones(networks<Kind, 2, largest_network>.begin(Size),
                         networks<Kind, 2, largest_network>.end(Size), Size);

template <int... I>
constexpr bool all_networks_sort(std::integer_sequence<int, I...>) {
  return ((network_sorts<odd_even_merge, I + 2> && network_sorts<transposition, I + 2>) && ...);
}
static_assert(all_networks_sort(std::make_integer_sequence<int, largest_network - 1>{}));

// The check can fail: it misses neither the first exchange nor the last.
constexpr const auto& nine = networks<odd_even_merge, 9>;
static_assert(sorts_zeros_and_ones(nine.begin(9), nine.end(9), 9));
static_assert(!sorts_zeros_and_ones(nine.begin(9) + 1, nine.end(9), 9));
static_assert(!sorts_zeros_and_ones(nine.begin(9), nine.end(9) - 1, 9));

static_assert(count_exchanges<odd_even_merge>(8, 8) == 19);
static_assert(count_exchanges<odd_even_merge>(16, 16) == 63);

constexpr bool exchanges_only_neighbours(const auto& table) {
  int strides = 0;
  for (const exchange step : table.exchanges) strides |= step.high - step.low;
  return strides == 1;
}
static_assert(exchanges_only_neighbours(networks<transposition, 2, largest_network>));

} // namespace
