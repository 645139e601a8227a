// Finds a key that is a character array with more after its terminator. Such an array holds bytes
// and not text, and a search would not see them.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/core/detail/text_order.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/staged/pieces.hpp>

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

template <class Job, class Column>
struct cut_text_scanner {
  using Array = typename Column::value;
  static constexpr std::size_t width = std::extent_v<Array>;
  static constexpr Array blank{};

  // Whether anything but zeros follows the first zero.
  static constexpr bool is_cut(const Array& letters) {
    const std::size_t length = detail::length_of(letters, width), rest = width - length;
    return detail::letters_less<false>(blank, rest, letters + length, rest) ||
           detail::letters_less<false>(letters + length, rest, blank, rest); // wchar_t has a sign.
  }

  // To a search, such a key is a repeat of the text before its terminator.
  static constexpr finding scan(std::size_t first, std::size_t count) {
    for (std::size_t row = first; row != first + count; ++row)
      if (is_cut(typename Column::path{}(detail::invoke(Job::proj, Job::rows[row]))))
        return {fault::repeated_key, row};
    return {};
  }
};

template <class Job, class Column>
constexpr bool has_cut_text(plan<Column>) {
  if constexpr (Column::kind == key_kind::text && std::is_array_v<typename Column::value>) {
    using scanner = cut_text_scanner<Job, Column>;
    constexpr std::size_t step = Job::load.piece * 8 / (scanner::width + 8) + 1;
    return is_fault(staged::first_fault<scanner, 0, Job::size, step>::value);
  } else {
    return false;
  }
}

template <class Job, class... Columns>
constexpr bool has_cut_text(plan<Columns...>) {
  return (detail::has_cut_text<Job>(plan<Columns>{}) || ...);
}

} // namespace foldsort::detail
