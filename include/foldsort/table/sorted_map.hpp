// A fixed set of keys with a value for each.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/order.hpp> // IWYU pragma: export
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/mapping.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/written_key.hpp> // IWYU pragma: export

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort {

/// A map of N distinct keys in the order of `Comp`, with the lookup and iteration members of
/// `std::map`. The rows lie inside the object. Values can change; keys cannot. `make_map` makes one
/// and counts the rows for you.
template <class Key, class Value, std::size_t N, class Comp = detail::less_fn>
class sorted_map
    : public detail::mapping<detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp>,
                             Value> {
  using table =
      detail::mapping<detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp>, Value>;
  using probing = typename table::probing_type;
  using braced = typename table::braced;
  using written = detail::written_row<Key, Value>;
  static_assert(detail::accepts_values<Value>());

public:
  using table::table;

  /// Makes the map of exactly N rows, given in any order. A repeated key, or another number of
  /// rows, is a compile error, or at run time goes to the failure handler.
  constexpr sorted_map(std::initializer_list<written> rows, Comp comp = {},
                       detail::report_on<Key>&& report = {})
      : table(detail::build_from_list<table>(rows, comp, report)) {}

  using table::operator[];

  // These are written out, since clangd shows no contract for a template that `using` brings in.

  /// The value of this key. A missing key is a compile error, or at run time goes to the failure
  /// handler; `get_if` and `value_or` allow for a miss. At most O(log n).
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr const Value& at(const Probe& key) const {
    return table::at(key);
  }
  /// A pointer to the value of this key, or null if the key is missing. At most O(log n).
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr const Value*
  get_if(const Probe& key) const {
    return table::get_if(key);
  }

  /// The value of this key, which can be changed. A missing key is a compile error, or at run time
  /// goes to the failure handler; `get_if` and `value_or` allow for a miss. At most O(log n).
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] constexpr Value& at(const Probe& key) {
    return const_cast<Value&>(table::at(key));
  }
  /// The value of this key, which can be changed. Unlike `std::map`'s it never inserts: a missing
  /// key is a compile error, or at run time goes to the failure handler. At most O(log n).
  template <detail::probe_for<probing> Probe = braced>
  constexpr Value& operator[](const Probe& key) {
    return at(key);
  }
  /// A pointer to the value of this key, through which it can be changed; or null if the key is
  /// missing. At most O(log n).
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] constexpr Value* get_if(const Probe& key) {
    return const_cast<Value*>(table::get_if(key));
  }

  FOLDSORT_DETAIL_REFUSE_MISFITS(at, probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(get_if, probing);
};

template <class Key, class Value, class... Rest>
  requires(std::is_same_v<std::pair<Key, Value>, Rest> && ...)
sorted_map(std::pair<Key, Value>, Rest...)
    -> sorted_map<std::remove_const_t<Key>, Value, 1 + sizeof...(Rest)>;

// For Clang 19, as with fixed_list.
template <class Key, class Value, std::size_t N>
sorted_map(std::pair<Key, Value> (&&)[N]) -> sorted_map<std::remove_const_t<Key>, Value, N>;

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
