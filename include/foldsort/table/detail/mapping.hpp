// The members that a map has beyond those of a set, whether it is sorted, packed or a view.
#pragma once
// IWYU pragma: private, include <foldsort/table.hpp>

#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/table/detail/searchable.hpp>

#include <cstddef>
#include <type_traits>

#define FOLDSORT_DETAIL_DANGLES                                                                    \
  "foldsort: the result would point into a fallback that is a temporary: keep the fallback in a "  \
  "variable"

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void sorted_map_has_no_such_key() {
  fail("sorted_map: no such key");
}

// Whether a Value that is made of a temporary Fallback may point into it: it is a view or a
// pointer, or has no destructor where the Fallback has one.
template <class Value, class Fallback>
concept would_dangle = std::is_class_v<Fallback> && !std::is_base_of_v<Value, Fallback> &&
                       std::is_convertible_v<Fallback, Value> && !std::is_empty_v<Fallback> &&
                       !std::ranges::enable_borrowed_range<std::remove_const_t<Fallback>> &&
                       (std::ranges::enable_borrowed_range<Value> || std::is_pointer_v<Value> ||
                        (std::is_class_v<Value> && std::is_trivially_destructible_v<Value> &&
                         !std::is_trivially_destructible_v<Fallback>));

// `Table` is searchable, and gives `value_at(place)`. A Value is handed out as a Result.
template <class Table, class Value, class Result = const Value&>
class mapping : public Table {
  using finder = typename Table::finder_type;
  // Only a packed table hands out copies, and nothing can write to one.
  static constexpr bool is_packed = !std::is_reference_v<Result>;

protected:
  using probing_type = typename Table::probing_type;
  using braced = typename Table::braced;

public:
  /// What a key is mapped to.
  using mapped_type = Value;
  using Table::Table;

  /// The value of this key. A missing key is a compile error, or at run time goes to the failure
  /// handler; `get_if` and `value_or` allow for a miss. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr Result at(const Probe& key) const {
    if constexpr (Table::template is_literal<Probe>) {
      return at(Table::as_view(key));
    } else {
      location result = finder::locate(this->self(), this->prepare(key));
      if (!result.found) detail::sorted_map_has_no_such_key();
      return static_cast<Result>(this->value_at(result.place));
    }
  }

  /// The value of this key. Unlike `std::map`'s it never inserts: a missing key is a compile error,
  /// or at run time goes to the failure handler. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
  constexpr Result operator[](const Probe& key) const {
    return at(key);
  }

  /// A pointer to the value of this key, or null if the key is missing. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
    requires std::is_reference_v<Result>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr const Value*
  get_if(const Probe& key) const {
    if constexpr (Table::template is_literal<Probe>) {
      return get_if(Table::as_view(key));
    } else {
      location result = finder::locate(this->self(), this->prepare(key));
      return result.found ? std::addressof(this->value_at(result.place)) : nullptr;
    }
  }

  /// A copy of the value of this key, or of `fallback` if the key is missing. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr Value
  value_or(const Probe& key, const Value& fallback) const {
    if constexpr (Table::template is_literal<Probe>) {
      return value_or(Table::as_view(key), fallback);
    } else {
      if (this->empty()) return Value(fallback);
      location result = finder::locate(this->self(), this->prepare(key));
      if constexpr (FOLDSORT_DETAIL_SMALL_CORE) {
        return result.found ? Value(this->value_at(result.place)) : Value(fallback);
      } else {
        const Value& candidate = this->value_at(result.place);
        // No branch chooses the outcome, since a processor cannot predict whether a key is there.
        if constexpr (std::is_scalar_v<Value> && sizeof(Value) <= sizeof(void*) &&
                      !std::is_floating_point_v<Value>)
          if (is_packed || finder::is_constant(*this))
            return detail::select<std::remove_const_t<Value>>(result.found, candidate, fallback);
        // After a miss the candidate is another key's value, which another thread may be writing.
        return Value(
            *detail::select(result.found, std::addressof(candidate), std::addressof(fallback)));
      }
    }
  }

  /// The text of this key, or the C string `fallback` if the key is missing. Null gives an empty
  /// text; if that is a view, its `data()` is null. At most O(log n).
  template <probe_for<probing_type> Probe = braced, c_string Text>
    requires standard_string<Value> && same_characters<Text, Value>
  [[nodiscard]] constexpr Value value_or(const Probe& key, const Text& fallback) const {
    const auto letters = detail::letters_of<pointee<Text>>(fallback);
    return value_or(key, detail::is_null(letters) ? Value() : Value(letters));
  }

  /// The text of this key, or an empty text if the key is missing. If that is a view, its `data()`
  /// is null. At most O(log n).
  template <probe_for<probing_type> Probe = braced>
    requires standard_string<Value>
  [[nodiscard]] constexpr Value value_or(const Probe& key, std::nullptr_t /*fallback*/) const {
    return value_or(key, Value());
  }

  template <probe_for<probing_type> Probe = braced, class Fallback>
  FOLDSORT_DETAIL_REFUSED_IF((would_dangle<Value, Fallback>), FOLDSORT_DETAIL_DANGLES)
  value_or(const Probe&, Fallback&&) const FOLDSORT_DETAIL_REFUSED;
  // The same, in braces.
  template <probe_for<probing_type> Probe = braced, class Fallback>
  FOLDSORT_DETAIL_REFUSED_IF((would_dangle<Value, Fallback> &&
                              !std::is_trivially_destructible_v<Fallback>),
                             FOLDSORT_DETAIL_DANGLES)
  value_or(const Probe&, Fallback (&&)[1]) const FOLDSORT_DETAIL_REFUSED;

  FOLDSORT_DETAIL_REFUSE_MISFITS(at, probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(get_if, probing_type);
  FOLDSORT_DETAIL_REFUSE_MISFITS(value_or, probing_type);
  template <class Probe>
  FOLDSORT_DETAIL_REFUSED_IF((!probe_for<Probe, probing_type>), FOLDSORT_DETAIL_MISFIT)
  operator[](const Probe&) const FOLDSORT_DETAIL_REFUSED;
};

} // namespace foldsort::detail
