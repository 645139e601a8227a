// How a view finds text. A lookup is much quicker if it is compiled for the table's length, so the
// view keeps a pointer to one that is.
#pragma once

#include <foldsort/table/detail/finder.hpp>
#include <foldsort/table/detail/sorted_table.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

template <class Key, class Row, class Comp>
class text_search_view {
  using form = typename usual<Comp, std::remove_const_t<Key>, seeker::map>::form;

  // Just enough of a table for a `finder`.
  template <std::size_t N, class Directory = directory_for<Comp, Key, N>>
  struct table {
    static constexpr bool may_repeat = false;
    static constexpr std::size_t size() { return N; }
    static constexpr Comp comp() { return {}; }
    [[nodiscard]] constexpr const Directory& directory() const { return *whole; }
    [[nodiscard]] constexpr const Key& key_at(std::size_t place) const {
      return detail::key_of_row<Key>(rows[place]);
    }
    const Row* rows;
    const Directory* whole;
  };

  template <std::size_t N>
  static location search(form probe, const Row* rows, const void* directory) {
    return finder<table<N>, Key, N, Comp>::locate(
        {rows, static_cast<const directory_for<Comp, Key, N>*>(directory)}, probe);
  }

public:
  text_search_view() = default;
  template <std::size_t N>
  constexpr text_search_view(const directory_for<Comp, Key, N>& whole,
                             std::integral_constant<std::size_t, N> /*size*/)
      : directory_(&whole), search_(search<N>) {}

  // Precondition: the view refers to a table, and this is no constant evaluation.
  template <class Form>
  FOLDSORT_DETAIL_INLINE constexpr location locate(const Row* rows, const Form& probe) const {
    if constexpr (std::is_same_v<Form, form>) {
      return search_(probe, rows, directory_);
    } else {
      return detail::with_sought(
          probe, [&](const auto& letters) { return search_(letters, rows, directory_); });
    }
  }

private:
  const void* directory_ = nullptr;
  location (*search_)(form, const Row*, const void*) = nullptr;
};

} // namespace foldsort::detail
