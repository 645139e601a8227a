// Sorters for the laws to judge, sound and broken.
#pragma once

#include <foldsort/laws/tagged.hpp>

#include <algorithm>
#include <cstddef>

namespace sorters {

using foldsort::laws::tagged;

enum class fault { none, loses_an_element, takes_ties_from_the_right };

// A plain merge sort, whose merges of more than `above` elements have a fault.
struct merge_sort {
  fault flaw = fault::none;
  std::ptrdiff_t above = 0;

  template <class List>
  constexpr void operator()(List& xs, auto comp) const {
    List spare = xs;
    sort(xs.begin(), xs.end(), spare.begin(), comp);
  }

  constexpr void sort(tagged* first, tagged* last, tagged* spare, auto comp) const {
    if (last - first < 2) return;
    tagged* const middle = first + (last - first) / 2;
    sort(first, middle, spare, comp);
    sort(middle, last, spare, comp);
    const fault now = last - first > above ? flaw : fault::none;
    tagged* out = spare;
    for (tagged *l = first, *r = middle; l != middle || r != last;) {
      const bool right_goes =
          l == middle ||
          (r != last && (now == fault::takes_ties_from_the_right ? !comp(*l, *r) : comp(*r, *l)));
      *out++ = right_goes ? *r++ : *l++;
    }
    if (now == fault::loses_an_element) out[-1] = out[-2];
    while (out != spare) *--last = *--out;
  }
};

inline constexpr auto std_sort = [](auto& xs, auto comp) { std::sort(xs.begin(), xs.end(), comp); };

// Sorts, except for the inputs that `picks` accepts, of which it loses the last element.
constexpr auto wrong_on(auto picks, auto sorter) {
  return [=](auto& xs, auto comp) {
    const bool picked = picks(xs);
    sorter(xs, comp);
    if (picked) xs.pop_back();
  };
}

} // namespace sorters
