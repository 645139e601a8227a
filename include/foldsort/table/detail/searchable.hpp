// The one way to search, and the members that maps, sets, indexes and packed tables have in common.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/table/detail/directory.hpp>
#include <foldsort/table/detail/probe.hpp>
#include <foldsort/table/detail/search.hpp>
#include <foldsort/table/detail/text_hash.hpp>
#include <foldsort/table/detail/view_of.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort::detail {

// A text as a value that fits registers. A reference would keep the caller's copy in memory.
template <class Text>
constexpr auto handed_on(const Text& given) {
  if constexpr (std::is_pointer_v<Text>) {
    return given;
  } else {
    return detail::view_of<std::string_view>(given);
  }
}

// Two iterators: a range for a `for`, and a pair for a structured binding.
template <class Iterator>
struct found_rows {
  [[nodiscard]] constexpr Iterator begin() const { return first; }
  [[nodiscard]] constexpr Iterator end() const { return second; }
  [[nodiscard]] constexpr bool empty() const { return first == second; }
  [[nodiscard]] constexpr std::size_t size() const {
    return static_cast<std::size_t>(second - first);
  }

  Iterator first;
  Iterator second;
};

// `Table` has N rows in order of Key. It gives `begin()`, `key_comp()`, and to this class
// `key_at(place)` and `directory_`. `Probing` says what it can be searched by.
template <class Table, class Key, std::size_t N, class Comp, class Probing = probing<Key, Comp>>
class searchable {
  friend Table;
  searchable() = default;

protected:
  using braced = typename Probing::braced;

public:
  using key_compare = Comp;
  using size_type = std::size_t;
  using difference_type = std::ptrdiff_t;

  [[nodiscard]] static constexpr bool empty() noexcept { return N == 0; }
  [[nodiscard]] static constexpr size_type size() noexcept { return N; }
  [[nodiscard]] static constexpr size_type max_size() noexcept { return N; }

  [[nodiscard]] constexpr auto end() const noexcept { return row(N); }
  [[nodiscard]] constexpr auto cbegin() const noexcept { return row(0); }
  [[nodiscard]] constexpr auto cend() const noexcept { return row(N); }
  [[nodiscard]] constexpr auto rbegin() const noexcept {
    return std::make_reverse_iterator(row(N));
  }
  [[nodiscard]] constexpr auto rend() const noexcept { return std::make_reverse_iterator(row(0)); }
  [[nodiscard]] constexpr auto crbegin() const noexcept { return rbegin(); }
  [[nodiscard]] constexpr auto crend() const noexcept { return rend(); }

  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto find(const Probe& key) const {
    const location place = locate(key);
    return row(place.found ? place.index : N);
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr bool contains(const Probe& key) const {
    return locate(key).found;
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr size_type count(const Probe& key) const {
    const auto [first, last] = places_of(key);
    return last - first;
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto lower_bound(const Probe& key) const {
    return row(lower(Probing::prepare(key)));
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto upper_bound(const Probe& key) const {
    return row(upper(Probing::prepare(key)));
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto equal_range(const Probe& key) const {
    return std::pair{lower_bound(key), upper_bound(key)};
  }

protected:
  [[nodiscard]] constexpr auto row(size_type place) const noexcept {
    return self().begin() + static_cast<difference_type>(place);
  }

  // The first row that has the key.
  template <class Probe>
  [[nodiscard]] FOLDSORT_DETAIL_NO_FRAME constexpr location locate(const Probe& probe) const {
    const auto& key = Probing::prepare(probe);
    if constexpr (hashes<std::remove_cvref_t<decltype(key)>>) {
      const text wanted = detail::letters_of(key);
      // An empty text might be null, which is no text at all.
      if (!self().directory_.is_built() || (wanted.size == 0 && !is_string_view<Key>))
        return bisect_aside(detail::handed_on(key));
      const lead found = self().directory_.look_up(detail::hash_text<folds_case<Comp>>(wanted));
      if (found.kind == lead::absent) return {0, false};
      if (found.kind == lead::candidate &&
          detail::same_text<folds_case<Comp>>(detail::letters_of(self().key_at(found.place)),
                                              wanted))
        return {found.place, true};
      return bisect_aside(detail::handed_on(key));
    } else {
      return bisect(key);
    }
  }

private:
  template <class Probe>
  static constexpr bool hashes = has_directory<Key, Comp, N> && requires {
    requires std::is_same_v<view_t<Probe>, std::string_view>;
  };

  static constexpr bool in_line = !by_text<Comp, Key> && !FOLDSORT_DETAIL_SMALL_CORE;

  [[nodiscard]] constexpr const Table& self() const noexcept {
    return static_cast<const Table&>(*this);
  }

  template <class Probe>
  [[nodiscard]] constexpr bool is_before(size_type place, const Probe& key) const {
    return Probing::is_before(self().comp(), self().key_at(place), key);
  }
  template <class Probe>
  [[nodiscard]] constexpr bool is_after(size_type place, const Probe& key) const {
    return Probing::is_after(self().comp(), self().key_at(place), key);
  }

  template <std::size_t Rows = N, class Probe>
  [[nodiscard]] constexpr size_type lower(const Probe& key) const {
    return detail::count_before<Rows, in_line>(
        [this, &key = key](size_type place) { return is_before(place, key); });
  }
  template <class Probe>
  [[nodiscard]] constexpr size_type upper(const Probe& key) const {
    return detail::count_before<N, in_line>(
        [this, &key = key](size_type place) { return !is_after(place, key); });
  }

  template <class Probe>
  [[nodiscard]] constexpr location bisect(const Probe& key) const {
    if constexpr (N == 0) {
      return {0, false};
    } else {
      // Leaving out the last row keeps the candidate in bounds.
      const size_type place = lower<N - 1>(key);
      const bool is_less = is_before(place, key);
      const bool is_greater = is_after(place, key);
      return {place, !is_less && !is_greater};
    }
  }

  template <class Probe>
  [[nodiscard]] FOLDSORT_DETAIL_OWN_FRAME constexpr location bisect_aside(Probe key) const {
    return bisect(key);
  }

  // Where the directory finds the first, the next row is seldom another.
  template <class Probe>
  [[nodiscard]] constexpr std::pair<size_type, size_type> places_of(const Probe& probe) const {
    const auto& key = Probing::prepare(probe);
    if constexpr (hashes<std::remove_cvref_t<decltype(key)>>) {
      const auto [first, found] = locate(key);
      if (!found) return {0, 0};
      return {first, first + 1 == N || is_after(first + 1, key) ? first + 1 : upper(key)};
    } else {
      return {lower(key), upper(key)};
    }
  }
};

} // namespace foldsort::detail

template <class Iterator>
inline constexpr bool std::ranges::enable_borrowed_range<foldsort::detail::found_rows<Iterator>> =
    true;

FOLDSORT_DETAIL_END_OWN_NAMES
