// The members that maps, sets, views, indexes and packed tables have in common.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/light_std.hpp>
#include <foldsort/table/detail/finder.hpp>
#include <foldsort/table/detail/probes/probe.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::detail {

// `Table` has N rows in order of Key, or tells its `size()` if N is `unbounded`. It gives `begin()`
// and `key_comp()`, and what a `finder` asks of it. `Probing` says what it can be searched by.
template <class Table, class Key, std::size_t N, class Comp, class Probing = probing<Key, Comp>>
class searchable {
  friend Table;
  searchable() = default;

protected:
  using probing_type = Probing;
  using braced = typename Probing::braced;
  using finder_type = finder<Table, Key, N, Comp, Probing>;

public:
  using key_compare = Comp;
  using size_type = std::size_t;
  using difference_type = std::ptrdiff_t;

  [[nodiscard]] static constexpr bool empty() noexcept { return N == 0; }
  [[nodiscard]] static constexpr size_type size() noexcept { return N; }
  [[nodiscard]] static constexpr size_type max_size() noexcept { return N; }

  [[nodiscard]] constexpr auto end() const noexcept { return row(self().size()); }
  [[nodiscard]] constexpr auto cbegin() const noexcept { return row(0); }
  [[nodiscard]] constexpr auto cend() const noexcept { return end(); }
  [[nodiscard]] constexpr auto rbegin() const noexcept { return std::make_reverse_iterator(end()); }
  [[nodiscard]] constexpr auto rend() const noexcept { return std::make_reverse_iterator(row(0)); }
  [[nodiscard]] constexpr auto crbegin() const noexcept { return rbegin(); }
  [[nodiscard]] constexpr auto crend() const noexcept { return rend(); }

  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto find(const Probe& key) const {
    const location place = locate(key);
    return row(place.found ? place.index : self().size());
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr bool contains(const Probe& key) const {
    return locate(key).found;
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr size_type count(const Probe& key) const {
    return finder_type::count(self(), Probing::prepare(key));
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto lower_bound(const Probe& key) const {
    return row(finder_type::lower(self(), Probing::prepare(key)));
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto upper_bound(const Probe& key) const {
    return row(finder_type::upper(self(), Probing::prepare(key)));
  }
  template <probe_for<Probing> Probe = braced>
  [[nodiscard]] constexpr auto equal_range(const Probe& key) const {
    return std::pair{lower_bound(key), upper_bound(key)};
  }

protected:
  template <class Probe>
  [[nodiscard]] FOLDSORT_DETAIL_NO_FRAME constexpr location locate(const Probe& probe) const {
    return finder_type::locate(self(), Probing::prepare(probe));
  }

private:
  [[nodiscard]] constexpr const Table& self() const noexcept {
    return static_cast<const Table&>(*this);
  }
  [[nodiscard]] constexpr auto row(size_type place) const noexcept {
    return self().begin() + static_cast<difference_type>(place);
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
