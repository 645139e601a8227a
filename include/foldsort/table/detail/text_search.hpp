// Bisection over string views, with no call to memcmp.
#pragma once

#include <foldsort/table/detail/search.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace foldsort::detail {

// Eight bytes as a number that orders as they do. Compilers make one load of it.
template <std::size_t... Nth>
constexpr std::uint64_t word_at(const char* bytes, std::index_sequence<Nth...>) {
  return ((std::uint64_t{static_cast<unsigned char>(bytes[Nth])} << (56 - 8 * Nth)) | ...);
}

// The first word or byte, from `start` on, in which two texts of this length differ; equal values
// if there is none.
struct difference {
  std::size_t start;
  std::uint64_t a = 0;
  std::uint64_t b = 0;
};

constexpr difference first_difference(const char* a, const char* b, std::size_t start,
                                      std::size_t length) {
  constexpr std::make_index_sequence<8> eight;
  if (length >= 8) {
    for (;; start += 8) {
      start = start < length - 8 ? start : length - 8;
      const difference words{start, word_at(a + start, eight), word_at(b + start, eight)};
      if (words.a != words.b || start == length - 8) return words;
    }
  }
  for (; start != length; ++start)
    if (a[start] != b[start])
      return {start, static_cast<unsigned char>(a[start]), static_cast<unsigned char>(b[start])};
  return {start};
}

// The row whose text is `probe`. Every row between two others begins with what the probe shares
// with both, so each comparison starts after that.
template <class Row, class View, class KeyOf>
constexpr location find_text(const Row* rows, std::size_t size, View probe, KeyOf key_of) {
  std::size_t shared_with_low = 0;
  std::size_t shared_with_high = 0;
  for (std::size_t low = 0, high = size; low != high;) {
    const std::size_t middle = low + (high - low) / 2;
    const View key = key_of(rows[middle]);
    const auto [shared, a, b] =
        first_difference(key.data(), probe.data(),
                         shared_with_low < shared_with_high ? shared_with_low : shared_with_high,
                         key.size() < probe.size() ? key.size() : probe.size());
    if (a == b && key.size() == probe.size()) return {middle, true};
    if (a == b ? key.size() < probe.size() : a < b) {
      low = middle + 1, shared_with_low = shared;
    } else {
      high = middle, shared_with_high = shared;
    }
  }
  return {0, false};
}

} // namespace foldsort::detail
