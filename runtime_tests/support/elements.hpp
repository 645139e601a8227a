// Elements with a key and a tag, one for each way in which the kernels treat elements.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

namespace support {

// Plain bytes: a machine word at 8, cheap to copy up to 32, and bulky beyond 64.
template <std::size_t Bytes>
struct plain_row {
  int key;
  int tag;
  std::array<int, Bytes / sizeof(int) - 2> copies_of_tag{};

  plain_row(int its_key = 0, int its_tag = 0) : key(its_key), tag(its_tag) {
    copies_of_tag.fill(tag);
  }
  bool is_whole() const { return copies_of_tag.front() == tag && copies_of_tag.back() == tag; }
};

template <>
struct plain_row<8> {
  int key;
  int tag;
  static bool is_whole() { return true; }
};

// Move-only, and counts each move onto itself or out of an element that has been moved from.
struct watched_row {
  static inline int misuses = 0;
  static inline long moves = 0;

  int key;
  int tag;
  bool holds_value = true;

  watched_row(int its_key = 0, int its_tag = 0) : key(its_key), tag(its_tag) {}
  watched_row(watched_row&& other) noexcept : key(other.key), tag(other.tag) { take(other); }
  watched_row& operator=(watched_row&& other) noexcept {
    key = other.key, tag = other.tag;
    take(other);
    return *this;
  }
  bool is_whole() const { return holds_value; }

private:
  void take(watched_row& other) noexcept {
    ++moves;
    if (this == &other || !other.holds_value) ++misuses;
    holds_value = true, other.holds_value = false;
  }
};

// A projection that counts a look at a moved-from or torn element as a misuse too.
struct checked_key {
  template <class Row>
  int operator()(const Row& row) const {
    if (!row.is_whole()) ++watched_row::misuses;
    return row.key;
  }
};

} // namespace support
