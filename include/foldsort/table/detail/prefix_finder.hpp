// Searches a table of text by prefix, one character at a time.
//
// The keys that begin alike stand together. So each character of the text narrows a span of rows by
// bisection, and the search ends when no key is left. It reads no further into the text than the
// longest key goes, not even to find the end of a C string.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/explain.hpp>
#include <foldsort/core/detail/letters.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/table/detail/directory/word.hpp>
#include <foldsort/table/detail/location.hpp>
#include <foldsort/table/detail/longest_key.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace foldsort::detail {

// The one column of a key that is text, or is `descending` text, or has text as its sort key.
template <class Column>
  requires has_text_keys<typename Column::order, typename Column::value>
Column only_text_column(plan<Column>);

template <class Comp, class Key>
using text_column_of = decltype(detail::only_text_column(plan_for<Comp, Key>{}));

template <class Comp, class Key>
using character_in = character_of<last_sort_key_t<typename text_column_of<Comp, Key>::value>>;

template <class Text, class Comp, class Key>
inline constexpr bool gives_text = gives_letters<Text, typename text_column_of<Comp, Key>::value>;

template <class Comp, class Key>
inline constexpr bool has_prefixes = requires { typename character_in<Comp, Key>; };

template <class Text, class Comp, class Key>
concept text_to_search =
    (detail::demand(
        has_prefixes<Comp, Key>,
        "foldsort: only text under less, greater or case_insensitive_less has prefixes")) &&
    (detail::demand(gives_text<Text, Comp, Key>,
                    "foldsort: the probe is not text of the same character type as the keys"));

// `Table` gives `size()`, `key_at(place)` and `may_repeat`.
template <class Table, class Key, class Comp>
class prefix_finder {
  using text_column = text_column_of<Comp, Key>;
  using Value = typename text_column::value;
  using Char = character_in<Comp, Key>;
  static constexpr bool falls = text_column::falls;
  static constexpr bool folded = folds_case<typename text_column::order>;

  // The length of a C string is not known. A small core cannot spare the flash for a second search.
  template <class Text>
  static constexpr bool compares_whole_keys =
      !c_string<std::remove_cvref_t<Text>> && !FOLDSORT_DETAIL_SMALL_CORE;
  static constexpr bool keys_may_be_null = std::is_pointer_v<last_sort_key_t<Value>>;

  // What a text has at some depth, as a number in the order of texts.
  using symbol = std::conditional_t<(sizeof(Char) < 4), std::uint32_t, std::uint64_t>;
  static constexpr symbol null_text = 0, end_of_text = 1, first_character = 2;

public:
  static constexpr row_span beginning_with(const Table& table, const auto& probe) {
    return detail::with_letters<Value>(probe,
                                       [&](const auto& text) { return all_with(table, text); });
  }
  FOLDSORT_DETAIL_INLINE static constexpr std::size_t longest_prefix(const Table& table,
                                                                     const auto& probe) {
    return detail::with_letters<Value>(probe,
                                       [&](const auto& text) { return longest_in(table, text); });
  }

private:
  static constexpr row_span all_with(const Table& table, const auto& text) {
    if (is_null_probe(text)) return narrow(table, {0, table.size()}, 0, null_text);
    row_span rows = not_null(table);
    for (std::size_t depth = 0; rows.first != rows.last; ++depth) {
      const symbol next = symbol_at(text, depth);
      if (next == end_of_text) break;
      rows = narrow(table, rows, depth, next);
    }
    return rows;
  }

  // The place of the longest key that the text begins with; or the size of the table.
  static constexpr std::size_t longest_in(const Table& table, const auto& text) {
    std::size_t longest = table.size();
    if (is_null_probe(text)) {
      const row_span nulls = narrow(table, {0, table.size()}, 0, null_text);
      return nulls.first != nulls.last ? nulls.first : longest;
    }
    row_span rows = not_null(table);
    for (std::size_t depth = 0; rows.first != rows.last; ++depth) {
      // All these keys have `depth` characters of the text. One that has no more is the least.
      const std::size_t least = falls ? rows.last - 1 : rows.first;
      if (symbol_of_row(table, least, depth) == end_of_text)
        longest =
            falls && Table::may_repeat ? narrow(table, rows, depth, end_of_text).first : least;
      const symbol next = symbol_at(text, depth);
      if (next == end_of_text) break;
      const row_span before = rows;
      rows = narrow(table, rows, depth, next);
      if constexpr (compares_whole_keys<decltype(text)>) {
        if (rows.last - rows.first == before.last - before.first)
          return longest_by_comparing(table, rows, detail::text_of(text), longest);
      }
    }
    return longest;
  }

  // Keys that share one more character tend to share many, as paths do. It is then quicker to
  // compare them whole.
  FOLDSORT_DETAIL_OWN_FRAME static constexpr std::size_t
  longest_by_comparing(const Table& table, row_span rows, text<Char> sought,
                       std::size_t otherwise) {
    using keys = whole_keys<folded, Char>;
    const auto place = [&](std::size_t nth) {
      return falls ? rows.last - 1 - nth : rows.first + nth;
    };
    const auto with_key = [&](std::size_t nth, auto use) {
      return detail::with_last_sort_key(typename text_column::path{}(table.key_at(place(nth))),
                                        [&](const auto& key) { return use(detail::text_of(key)); });
    };
    const std::size_t count = keys::up_to_longest(rows.last - rows.first, sought, with_key);
    if (count == 0) return otherwise;
    if constexpr (Table::may_repeat && !falls) { // That is the last row of its key, not the first.
      sought.size = with_key(count - 1, [](text<Char> key) { return key.size; });
      const auto is_earlier = [&](std::size_t nth) {
        return with_key(nth, [&](text<Char> key) { return keys::less(key, sought); });
      };
      if (count > 1 && !is_earlier(count - 2))
        return place(detail::count_before(count, is_earlier));
    }
    return place(count - 1);
  }

  // As in any lookup, null finds a null key, and is a failure where no key can be null.
  static constexpr bool is_null_probe(const auto& text) {
    if (symbol_at(text, 0) != null_text) return false;
    if constexpr (!keys_may_be_null) detail::c_string_is_null();
    return true;
  }

  // Precondition: the text has at least `depth` characters.
  template <class Text>
  FOLDSORT_DETAIL_INLINE static constexpr symbol symbol_at(const Text& text, std::size_t depth) {
    if constexpr (has_sort_key<Text>) {
      return symbol_at(sort_key<Text>{}(text), depth);
    } else if constexpr (c_string<Text>) {
      if (detail::is_null(text)) return null_text;
      return depth == length_limit<Text> || text[depth] == Char{} ? end_of_text
                                                                  : symbol_for(text[depth]);
    } else {
      return depth == text.size() ? end_of_text : symbol_for(text.data()[depth]);
    }
  }

  FOLDSORT_DETAIL_INLINE static constexpr symbol symbol_for(Char character) {
    // NOLINTNEXTLINE(modernize-use-auto,bugprone-signed-char-misuse): both go by wchar_t alone.
    const std::uint32_t unit = static_cast<std::make_unsigned_t<Char>>(character);
    return first_character +
           (folded ? FOLDSORT_DETAIL_LOWER_CASE(unit) : unit ^ bias<unit_t<Char>>);
  }

  FOLDSORT_DETAIL_INLINE static constexpr symbol
  symbol_of_row(const Table& table, std::size_t place, std::size_t depth) {
    return symbol_at(typename text_column::path{}(table.key_at(place)), depth);
  }

  // Those of the rows that have this symbol. They all agree before `depth`. The search for any one
  // such row uses branches, which on real text are predicted well enough to beat `count_before`.
  FOLDSORT_DETAIL_INLINE static constexpr row_span narrow(const Table& table, row_span rows,
                                                          std::size_t depth, symbol wanted) {
    const auto has_it = [&](std::size_t place) {
      return symbol_of_row(table, place, depth) == wanted;
    };
    while (rows.first != rows.last) {
      const std::size_t middle = rows.first + (rows.last - rows.first) / 2;
      const symbol own = symbol_of_row(table, middle, depth);
      if (own == wanted) {
        if (!FOLDSORT_DETAIL_SMALL_CORE && has_it(rows.first) && has_it(rows.last - 1)) return rows;
        const auto lacks_it = [&](std::size_t i) { return !has_it(rows.first + i); };
        const auto has_it_too = [&](std::size_t i) { return has_it(middle + 1 + i); };
        return {rows.first + detail::count_before(middle - rows.first, lacks_it),
                middle + 1 + detail::count_before(rows.last - middle - 1, has_it_too)};
      }
      if (falls ? own > wanted : own < wanted) {
        rows.first = middle + 1;
      } else {
        rows.last = middle;
      }
    }
    return rows;
  }

  static constexpr row_span not_null(const Table& table) {
    if constexpr (keys_may_be_null) {
      const row_span nulls = narrow(table, {0, table.size()}, 0, null_text);
      return falls ? row_span{0, nulls.first} : row_span{nulls.last, table.size()};
    } else {
      return {0, table.size()};
    }
  }
};

} // namespace foldsort::detail
