// A fixed set of keys.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/check/detail/report.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/written_key.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>

namespace foldsort {

/// A set of N distinct keys in the order of `Comp`, with the lookup and iteration members of
/// `std::set`. The keys lie inside the object, and cannot change. `make_set` makes one and counts
/// the keys for you.
template <class Key, std::size_t N, class Comp = detail::less_fn>
class sorted_set : public detail::sorted_table<Key, const Key, N, Comp> {
  using table = detail::sorted_table<Key, const Key, N, Comp>;
  using written = detail::written_key<Key>;

public:
  using table::table;

  /// Makes the set of exactly N keys, given in any order. A repeated key, or another number of
  /// keys, is a compile error, or at run time goes to the failure handler.
  constexpr sorted_set(std::initializer_list<written> keys, Comp comp = {},
                       detail::report_on<Key>&& report = {})
      : table(detail::build_from_list<table>(keys, comp, report)) {}
};

template <class Key, class... Keys>
  requires(std::is_same_v<Key, Keys> && ...)
sorted_set(Key, Keys...) -> sorted_set<Key, 1 + sizeof...(Keys)>;

// For Clang 19, as with fixed_list.
template <class Key, std::size_t N>
sorted_set(Key (&&)[N]) -> sorted_set<Key, N>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
