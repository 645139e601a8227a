// The members that maps, sets, views, indexes and packed tables have in common.
#pragma once
// IWYU pragma: private, include <foldsort/table.hpp>

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/explain.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/probes/probe.hpp>
#include <foldsort/core/failure.hpp>
#include <foldsort/table/detail/finder.hpp>
#include <foldsort/table/detail/found_rows.hpp>
#include <foldsort/table/detail/prefix_finder.hpp>

#include <cstddef>
#include <string_view>
#include <utility>

// Only an inlined lookup sheds the searches that its constant table does not need. GCC sees that
// for itself, and if told would refuse a caller that is built for another processor.
#if defined(__clang__) && !FOLDSORT_DETAIL_SMALL_CORE
#define FOLDSORT_DETAIL_INLINE_LOOKUP FOLDSORT_DETAIL_INLINE
#else
#define FOLDSORT_DETAIL_INLINE_LOOKUP
#endif

#define FOLDSORT_DETAIL_MISFIT                                                                     \
  "foldsort: the probe does not fit the keys. For an enum, write static_cast<Enum>(number). Text " \
  "must have the keys' character type, and a tuple their number of parts"

// An overload of `member` that explains a probe which does not fit. Without it the compiler would
// list every overload, each with its failed constraint.
#define FOLDSORT_DETAIL_REFUSE_MISFITS(member, Probing)                                            \
  template <class Probe, class... Others>                                                          \
  FOLDSORT_DETAIL_REFUSED_IF((!detail::probe_for<Probe, Probing>), FOLDSORT_DETAIL_MISFIT)         \
  member(const Probe&, Others&&...) const FOLDSORT_DETAIL_REFUSED

namespace foldsort::detail {

// A form for code that must compile, but never runs.
struct no_probe {
  static constexpr bool follows(const auto& /*comp*/, const auto& /*key*/) { return false; }
  static constexpr bool precedes(const auto& /*comp*/, const auto& /*key*/) { return false; }
};

// What a braced list makes for a search by prefix. Other tables have no such search.
template <class Comp, class Key>
struct braced_text : std::type_identity<void> {};
template <class Comp, class Key>
  requires has_prefixes<Comp, Key>
struct braced_text<Comp, Key>
    : std::type_identity<std::basic_string_view<character_in<Comp, Key>>> {};

// `Table` has N rows in order of Key, or tells its `size()` if N is `unbounded`. It gives `begin()`
// and `key_comp()`, and what a `finder` asks of it. `Probing` says what it can be searched by.
template <class Table, class Key, std::size_t N, class Comp, class Probing = probing<Key, Comp>>
class searchable {
  friend Table;
  searchable() = default;

protected:
  using probing_type = Probing;
  using braced = typename Probing::braced;
  using braced_view = typename braced_text<Comp, Key>::type;
  using finder_type = finder<Table, Key, N, Comp>;

public:
  /// The comparator of keys.
  using key_compare = Comp;
  /// A number of rows, or a position among them.
  using size_type = std::size_t;
  /// The distance between two iterators.
  using difference_type = std::ptrdiff_t;

  /// Whether the table has no rows.
  [[nodiscard]] static constexpr bool empty() noexcept { return N == 0; }
  /// The number of rows, which is part of the table's type.
  [[nodiscard]] static constexpr size_type size() noexcept { return N; }
  /// The number of rows: a table cannot grow.
  [[nodiscard]] static constexpr size_type max_size() noexcept { return N; }

  /// The iterator just past the last row. A lookup that misses returns it.
  [[nodiscard]] constexpr auto end() const noexcept { return row(self().size()); }
  /// A constant iterator to the first row in order of key.
  [[nodiscard]] constexpr auto cbegin() const noexcept { return row(0); }
  /// A constant iterator just past the last row.
  [[nodiscard]] constexpr auto cend() const noexcept { return end(); }
  /// A reverse iterator to the last row in order of key.
  [[nodiscard]] constexpr auto rbegin() const noexcept { return std::make_reverse_iterator(end()); }
  /// The reverse iterator just past the first row.
  [[nodiscard]] constexpr auto rend() const noexcept { return std::make_reverse_iterator(row(0)); }
  /// A constant reverse iterator to the last row in order of key.
  [[nodiscard]] constexpr auto crbegin() const noexcept { return rbegin(); }
  /// The constant reverse iterator just past the first row.
  [[nodiscard]] constexpr auto crend() const noexcept { return rend(); }

  /// The first row in order of key. On an empty table it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) front() const {
    if (self().size() == 0) detail::table_is_empty();
    return *row(0);
  }
  /// The last row in order of key. On an empty table it is a compile error, or at run time goes to
  /// the failure handler.
  [[nodiscard]] constexpr decltype(auto) back() const {
    if (self().size() == 0) detail::table_is_empty();
    return *row(self().size() - 1);
  }

  /// An iterator to the first row that has this key, or `end()` if there is none. At most O(log n),
  /// and typically O(1) for integers and text, which are hashed except on a small core.
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr auto find(const Probe& key) const {
    if constexpr (is_literal<Probe>) {
      return find(as_view(key));
    } else {
      location result = finder_type::locate(self(), prepare(key));
      return row(result.found ? result.place : self().size());
    }
  }
  /// Whether some row has this key. At most O(log n), and typically O(1) for integers and text,
  /// which are hashed except on a small core.
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr bool contains(const Probe& key) const {
    if constexpr (is_literal<Probe>) {
      return contains(as_view(key));
    } else {
      return finder_type::locate(self(), prepare(key)).found;
    }
  }
  /// How many rows have this key: zero on a miss. At most O(log n).
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr size_type count(const Probe& key) const {
    if constexpr (is_literal<Probe>) {
      return count(as_view(key));
    } else {
      const row_span found = finder_type::template equal</*IsPlaced=*/false>(self(), prepare(key));
      return found.last - found.first;
    }
  }
  /// An iterator to the first row whose key does not go before this one, or `end()`. O(log n).
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto lower_bound(const Probe& key) const {
    return row(finder_type::lower(self(), prepare(key)));
  }
  /// An iterator to the first row whose key goes after this one, or `end()`. O(log n).
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto upper_bound(const Probe& key) const {
    return row(finder_type::upper(self(), prepare(key)));
  }
  /// The rows that have this key. The result is a range and also a pair of iterators,
  /// and is empty on a miss. O(log n).
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] FOLDSORT_DETAIL_INLINE_LOOKUP constexpr auto equal_range(const Probe& key) const {
    return rows(finder_type::equal(self(), prepare(key)));
  }

  FOLDSORT_DETAIL_REFUSE_MISFITS(find, Probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(contains, Probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(count, Probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(lower_bound, Probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(upper_bound, Probing);
  FOLDSORT_DETAIL_REFUSE_MISFITS(equal_range, Probing);

  /// An iterator to the first row of the longest key that `text` begins with, or `end()` if it
  /// begins with none. It reads no more of the text than the longest key has: O(log n) for each
  /// character.
  template <text_to_search<Comp, Key> Text = braced_view>
  [[nodiscard]] constexpr auto longest_prefix(const Text& text) const {
    return row(prefix_finder<Table, Key, Comp>::longest_prefix(self(), text));
  }
  /// The rows whose keys begin with `text`. The result is a range and also a pair of iterators. It
  /// reads no more of the text than the longest key has: O(log n) for each character.
  template <text_to_search<Comp, Key> Text = braced_view>
  [[nodiscard]] constexpr auto equal_prefix_range(const Text& text) const {
    return rows(prefix_finder<Table, Key, Comp>::beginning_with(self(), text));
  }

protected:
  // A member that is given a literal calls itself again with this view of it. So literals of every
  // length share one search with each other, and with views.
  template <class Probe>
  static constexpr bool is_literal =
      std::is_array_v<Probe> && ordered_as_text<Comp, Key> && c_string<Probe>;
  template <class Probe>
  FOLDSORT_DETAIL_INLINE static constexpr auto as_view(const Probe& literal) {
    return detail::letters_of<pointee<Probe>>(literal);
  }

  // A `_v` table can be built and iterated with a comparator whose call is not const. Only a lookup
  // needs one that is, so that is asked here.
  template <class Probe>
  FOLDSORT_DETAIL_INLINE static constexpr decltype(auto) prepare(const Probe& probe) {
    if constexpr (detail::accepts_order<const Comp, Key>())
      return static_cast<typename Probing::template form<Probe>>(probe);
    else
      return no_probe{}; // Something to go on with, so that the assertion stays the only error.
  }

  [[nodiscard]] constexpr const Table& self() const noexcept {
    return static_cast<const Table&>(*this);
  }

private:
  [[nodiscard]] constexpr auto row(size_type place) const noexcept {
    return self().begin() + static_cast<difference_type>(place);
  }
  [[nodiscard]] constexpr auto rows(row_span span) const {
    return found_rows<decltype(row(0))>(row(span.first), row(span.last));
  }
};

template <class A, class B>
constexpr bool have_equal_rows(const A& a, const B& b) {
  if (a.size() != b.size()) return false;
  auto other = b.begin();
  for (const auto& row : a)
    if (!(row == *other++)) return false;
  return true;
}

} // namespace foldsort::detail
