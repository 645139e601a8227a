// Makes a failing input smaller. `fails(size, key_at)` tries the list of the keys `key_at(0)`,
// `key_at(1)` and so on. A change is kept only if that says true, so the result always fails.
#pragma once

#include <foldsort/laws/detail/samples.hpp>

namespace foldsort::laws::detail {

// Neighbouring elements of a sample. It takes no memory, however long it is.
struct stretch {
  sample whole;
  int first, size;

  constexpr int operator()(int i) const { return whole(first + i); }
};

enum class side { front, back };

// Bisects for the most that can go from one end.
template <class Fails>
constexpr stretch trimmed(stretch input, side from, Fails& fails) {
  for (int too_short = -1; input.size - too_short > 1;) {
    const int size = too_short + (input.size - too_short) / 2;
    const int first = from == side::front ? input.first + (input.size - size) : input.first;
    if (const stretch shorter{input.whole, first, size}; fails(size, shorter)) {
      input = shorter;
    } else {
      too_short = size;
    }
  }
  return input;
}

inline constexpr int most_stored = 256;

// A failing input that is short enough to store, so that any part of it can go.
template <class Fails>
class stored_input {
public:
  constexpr stored_input(stretch input, Fails& fails) : fails_(fails) { assign(input.size, input); }

  constexpr int size() const { return size_; }
  constexpr int operator()(int i) const { return keys_[i]; }

  // Ends when no one element can go and no two neighbouring keys can become one.
  constexpr void shrink() {
    for (bool changed = true; changed;) {
      changed = cut_each_range([&] { return size_; }, &stored_input::drop);
      if (cut_each_range([&] { return top_; }, &stored_input::flatten)) changed = true;
    }
  }

private:
  // Offers `cut` all of [0, extent()), then its halves, and so on down to each unit.
  template <class Extent, class Cut>
  constexpr bool cut_each_range(Extent extent, Cut cut) {
    bool changed = false;
    for (int width = extent(); width != 0; width /= 2)
      for (int from = 0; width <= extent() - from;) {
        if ((this->*cut)(from, width)) {
          changed = true;
        } else {
          from += width;
        }
      }
    return changed;
  }

  // Leaves out `width` elements.
  constexpr bool drop(int from, int width) {
    return adopt(size_ - width, [&](int i) { return keys_[i < from ? i : i + width]; });
  }

  // Makes the keys from `from` to `from + width` equal, and closes the gap above them.
  constexpr bool flatten(int from, int width) {
    return adopt(size_, [&](int i) {
      return keys_[i] <= from ? keys_[i] : keys_[i] - width < from ? from : keys_[i] - width;
    });
  }

  template <class KeyAt>
  constexpr bool adopt(int count, const KeyAt& key_at) {
    return fails_(count, key_at) && (assign(count, key_at), true);
  }

  // `key_at(i)` may read the old keys from i on.
  template <class KeyAt>
  constexpr void assign(int count, const KeyAt& key_at) {
    size_ = count, top_ = 0;
    for (int i = 0; i != count; ++i) keys_[i] = key_at(i), top_ = top_ < keys_[i] ? keys_[i] : top_;
  }

  Fails& fails_;
  int keys_[most_stored]{};
  int size_ = 0;
  int top_ = 0; // The greatest key.
};

// Calls `report(size, key_at)` with the smallest failing input that it reaches from `input`.
template <class Fails, class Report>
constexpr void shrink(sample input, Fails fails, Report report) {
  stretch part = detail::trimmed({input, 0, input.length}, side::back, fails);
  if (part.size > most_stored) part = detail::trimmed(part, side::front, fails);
  if (part.size > most_stored) return report(part.size, part);
  stored_input<Fails> stored(part, fails);
  stored.shrink();
  report(stored.size(), stored);
}

} // namespace foldsort::laws::detail
