// Sorting networks: fixed lists of exchanges, each of which puts two elements in order.
#pragma once

#include <cstddef>

namespace foldsort::detail::runtime {

// The most elements that a network sorts. More would not fit the registers.
inline constexpr int largest_network = 16;

struct exchange {
  unsigned char low;
  unsigned char high;
};

// Batcher's odd-even merge sort. Each half is finished before the next begins, so few values are
// live at once. The network is that of a power of two, less the exchanges that reach past `size`.
struct odd_even_merge {
  template <class Add>
  static constexpr void generate(int size, Add add) {
    for (int end = 2; end <= largest_network; end += 2)
      for (int width = 2; end % width == 0; width *= 2)
        if (end - width / 2 < size) merge(end - width, width, end < size ? end : size, add);
  }

  template <class Add>
  static constexpr void merge(int first, int width, int last, Add& add) {
    for (int gap = width / 2; gap != 0; gap /= 2)
      for (int i = 0; first + i + gap < last; ++i)
        if (gap == width / 2 || (i & gap) != 0) add(first + i, first + i + gap);
  }
};

// The last stage of `odd_even_merge`: it merges eight sorted elements with up to eight more.
struct last_merge {
  template <class Add>
  static constexpr void generate(int size, Add add) {
    odd_even_merge::merge(0, largest_network, size, add);
  }
};

// Odd-even transposition. It is longer, but it exchanges only neighbours and so is stable.
struct transposition {
  template <class Add>
  static constexpr void generate(int size, Add add) {
    for (int pass = 0; pass != size; ++pass)
      for (int i = pass % 2; i + 1 < size; i += 2) add(i, i + 1);
  }
};

// The exchanges in the networks of all sizes from `smallest` to `largest`.
template <class Kind>
constexpr std::size_t count_exchanges(int smallest, int largest) {
  std::size_t count = 0;
  for (int size = smallest; size <= largest; ++size)
    Kind::generate(size, [&](int, int) { ++count; });
  return count;
}

// The networks of all sizes from Smallest to Largest, end to end.
template <class Kind, int Smallest, int Largest>
struct network_table {
  constexpr network_table() {
    unsigned short count = 0;
    for (int size = Smallest; size <= Largest; ++size) {
      Kind::generate(size, [&](int low, int high) {
        exchanges[count++] = {static_cast<unsigned char>(low), static_cast<unsigned char>(high)};
      });
      starts[size - Smallest + 1] = count;
    }
  }

  constexpr const exchange* begin(int size) const { return exchanges + starts[size - Smallest]; }
  constexpr const exchange* end(int size) const { return begin(size + 1); }

  static constexpr std::size_t length = runtime::count_exchanges<Kind>(Smallest, Largest);
  exchange exchanges[length]{};
  unsigned short starts[std::size_t{Largest - Smallest + 2}]{};
};

// Precondition: 2 <= Smallest <= Largest.
template <class Kind, int Smallest, int Largest = Smallest>
inline constexpr network_table<Kind, Smallest, Largest> networks{};

} // namespace foldsort::detail::runtime
