// A fixed set of keys with a value for each.
#pragma once

#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/core/order.hpp>
#include <foldsort/table/detail/build.hpp>
#include <foldsort/table/detail/sorted_table.hpp>
#include <foldsort/table/detail/written_key.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

[[noreturn]] inline void sorted_map_has_no_such_key() { fail("sorted_map: no such key"); }

} // namespace detail

/// N distinct keys in the order of `Comp`, each with a value, and the lookup and iteration members
/// of `std::map`. Values can change; keys cannot.
template <class Key, class Value, std::size_t N, class Comp = detail::less_fn>
class sorted_map : public detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp> {
  using table = detail::sorted_table<Key, std::pair<const Key, Value>, N, Comp>;
  using probing = detail::probing<Key, Comp>;
  using written = std::pair<detail::written_key<Key>, Value>;

public:
  using mapped_type = Value;
  using table::table;

  /// Exactly N rows, in any order, as for `make_map`.
  constexpr sorted_map(std::initializer_list<written> rows, Comp comp = {},
                       detail::report_on<Key>&& report = {})
      : table(
            detail::build_from_list<table>(rows, comp, detail::first_as<Key, written>(), report)) {}

  /// The key's value. A missing key is a broken precondition.
  template <detail::probe_for<probing> Probe = Key>
  [[nodiscard]] constexpr Value& at(const Probe& key) {
    return value_in(this->find(key));
  }
  template <detail::probe_for<probing> Probe = Key>
  [[nodiscard]] constexpr const Value& at(const Probe& key) const {
    return value_in(this->find(key));
  }

  /// The same as `at`: it cannot insert.
  template <detail::probe_for<probing> Probe = Key>
  constexpr Value& operator[](const Probe& key) {
    return at(key);
  }
  template <detail::probe_for<probing> Probe = Key>
  constexpr const Value& operator[](const Probe& key) const {
    return at(key);
  }

  /// A pointer to the key's value, or null.
  template <detail::probe_for<probing> Probe = Key>
  [[nodiscard]] constexpr Value* get_if(const Probe& key) {
    return address_in(this->find(key));
  }
  template <detail::probe_for<probing> Probe = Key>
  [[nodiscard]] constexpr const Value* get_if(const Probe& key) const {
    return address_in(this->find(key));
  }

  /// A copy of the key's value, or `fallback`.
  template <detail::probe_for<probing> Probe = Key>
  [[nodiscard]] constexpr Value value_or(const Probe& key, const Value& fallback) const {
    if constexpr (N == 0) {
      return Value(fallback);
    } else if constexpr (detail::by_text<Comp, Key>) {
      const detail::location row = this->locate(key);
      return Value(row.found ? this->begin()[row.index].second : fallback);
    } else {
      // Indexed, since a processor cannot predict whether a key is there.
      const detail::location row = this->locate(key);
      const Value* const outcomes[]{std::addressof(fallback),
                                    std::addressof(this->begin()[row.index].second)};
      return Value(*outcomes[row.found]);
    }
  }

private:
  template <class Row>
  constexpr auto& value_in(Row* row) const {
    if (row == this->end()) detail::sorted_map_has_no_such_key();
    return row->second;
  }

  template <class Row>
  constexpr auto* address_in(Row* row) const {
    return row == this->end() ? nullptr : std::addressof(row->second);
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
