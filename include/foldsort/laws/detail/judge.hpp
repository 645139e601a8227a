// Runs a sorter on one input and judges what it leaves.
#pragma once

#include <foldsort/core/fixed_list.hpp>
#include <foldsort/laws/tagged.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::laws::detail {

template <class Sorter, std::size_t N>
concept sorter_of = std::is_invocable_v<Sorter&, fixed_list<tagged, N>&, const by_key_fn&>;

// The tags are all below `size`. Each is ticked off by complementing the tag at its position, so
// that this needs no memory.
constexpr bool tags_are_distinct(tagged* items, int size) {
  for (tagged *x = items, *home = items; x != items + size; home->tag = ~home->tag, ++x)
    if (home = items + (x->tag < 0 ? ~x->tag : x->tag), home->tag < 0) return false;
  return true;
}

// Whether `sorter` turns `range` into its insertion sort, up to the order of ties unless Rule says
// otherwise. Element i of `range` comes in as `{key_at(i), i}`; what is left there is rubbish.
// The tags let linear time decide, which leaves the constant evaluator's budget to the sorter.
template <ties Rule, std::size_t N, class Sorter, class KeyAt>
constexpr bool sorts_one(Sorter& sorter, fixed_list<tagged, N>& range, const KeyAt& key_at,
                         bool is_stable = Rule == ties::same_order) {
  const auto size = static_cast<int>(range.size());
  static_cast<void>(sorter(range, by_key));
  if (range.size() != static_cast<std::size_t>(size)) return false;
  tagged* const output = range.data();
  for (const tagged* x = output; x != output + size; ++x)
    if (x->tag < 0 || x->tag >= size || x->key != key_at(x->tag) || // Not from the input.
        (x != output && x->key < x[-1].key) ||                      // Out of order.
        (is_stable && x != output && x->key == x[-1].key && x->tag <= x[-1].tag))
      return false;
  return is_stable || detail::tags_are_distinct(output, size);
}

} // namespace foldsort::laws::detail
