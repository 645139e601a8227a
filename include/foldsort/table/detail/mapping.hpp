// The members that a map has beyond those of a set, whether it is sorted, packed or a view.
#pragma once

#include <foldsort/core/failure.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/table/detail/finder.hpp>

#include <type_traits>

// Only an inlined lookup sheds the searches that its constant table does not need. GCC sees that
// for itself, and would compile more slowly if told.
#if defined(__clang__) && !FOLDSORT_DETAIL_SMALL_CORE
#define FOLDSORT_DETAIL_INLINE_LOOKUP FOLDSORT_DETAIL_NO_FRAME
#else
#define FOLDSORT_DETAIL_INLINE_LOOKUP
#endif

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void sorted_map_has_no_such_key() {
  fail("sorted_map: no such key");
}

// `Table` is searchable, and gives `value_at(place)`. A Value is handed out as a Result.
template <class Table, class Value, class Result = const Value&>
class mapping : public Table {
protected:
  using probing_type = typename Table::probing_type;
  using braced = typename Table::braced;

public:
  using mapped_type = Value;
  using Table::Table;

  /// The key's value. A missing key is a broken precondition.
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr Result at(const Probe& key) const {
    const location place = this->locate(key);
    if (!place.found) detail::sorted_map_has_no_such_key();
    return static_cast<Result>(this->value_at(place.index));
  }

  /// The same as `at`: it cannot insert.
  template <probe_for<probing_type> Probe = braced>
  constexpr Result operator[](const Probe& key) const {
    return at(key);
  }

  /// A pointer to the key's value, or null.
  template <probe_for<probing_type> Probe = braced>
    requires std::is_reference_v<Result>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr const Value*
  get_if(const Probe& key) const {
    const location place = this->locate(key);
    return place.found ? std::addressof(this->value_at(place.index)) : nullptr;
  }

  /// A copy of the key's value, or `fallback`.
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr Value
  value_or(const Probe& key, const Value& fallback) const {
    if (this->empty()) return Value(fallback);
    const location place = this->locate(key);
    const Value& candidate = this->value_at(place.index);
    // Indexed, since a processor cannot predict whether a key is there. But comparing text has
    // branched already, and a large value is not worth two copies.
    if constexpr (!any_text<typename Table::key_type> && std::is_trivially_copyable_v<Value> &&
                  sizeof(Value) <= 16) {
      const Value outcomes[]{Value(fallback), Value(candidate)};
      return Value(outcomes[place.found]);
    } else {
      return Value(place.found ? candidate : fallback);
    }
  }
};

} // namespace foldsort::detail
