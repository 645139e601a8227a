// A fixed set of keys with a value for each.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/mapping.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/written_key.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

namespace foldsort {
/// N distinct keys in the order of `Comp`, each with a value, and the lookup and iteration members
/// of `std::map`. Values can change; keys cannot.
template <class Key, class Value, std::size_t N, class Comp = detail::less_fn>
class sorted_map
    : public detail::mapping<detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp>,
                             Value> {
  using table =
      detail::mapping<detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp>, Value>;
  using probing = typename table::probing_type;
  using braced = typename table::braced;
  using written = std::pair<detail::written_key<Key>, Value>;
  static_assert(detail::accepts_values<Value>());

public:
  using table::table;

  /// Exactly N rows, in any order, as for `make_map`.
  constexpr sorted_map(std::initializer_list<written> rows, Comp comp = {},
                       detail::report_on<Key>&& report = {})
      : table(detail::build_from_list<table>(rows, comp, report)) {}

  // The same lookups, but with values that can change.
  using table::at, table::operator[], table::get_if;
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] constexpr Value& at(const Probe& key) {
    return const_cast<Value&>(table::at(key));
  }
  template <detail::probe_for<probing> Probe = braced>
  constexpr Value& operator[](const Probe& key) {
    return at(key);
  }
  template <detail::probe_for<probing> Probe = braced>
  [[nodiscard]] constexpr Value* get_if(const Probe& key) {
    return const_cast<Value*>(table::get_if(key));
  }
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
