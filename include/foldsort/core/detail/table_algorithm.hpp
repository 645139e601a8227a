// The call shape that the sorted copies and the diagnoses share: (table, comp, proj).
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/judging/mistakes.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/core/order.hpp> // IWYU pragma: export

#include <cstddef>
#include <type_traits>

namespace foldsort::detail {

// The parameter that takes an empty braced list, which cannot be deduced as an array.
struct no_rows {};

enum class outcome { rows, finding };

// Makes a function object of `Algorithm::apply(table, comp, proj)`. After a failed assertion it
// returns something to go on with, so that the assertion stays the only error.
template <class Algorithm, outcome Returns = outcome::rows>
struct table_algorithm {
  /// Reads `table` and leaves it as it is. `proj` takes a row to its key, and `comp` says whether
  /// one key goes before another.
  template <class Table, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr auto operator()(const Table& table, Comp comp = {},
                                          Proj proj = {}) const {
    if constexpr (detail::accepts<Table, Comp, Proj, Returns == outcome::rows>()) {
      return Algorithm::apply(table, comp, proj);
    } else {
      return std::conditional_t<Returns == outcome::rows, std::true_type, finding>{};
    }
  }

  // A braced list deduces only as an array.

  /// Reads a braced list of rows. `proj` takes a row to its key, and `comp` says whether one key
  /// goes before another.
  template <class Row, std::size_t N, class Comp = less_fn, class Proj = identity>
  [[nodiscard]] constexpr auto operator()(Row (&&rows)[N], Comp comp = {}, Proj proj = {}) const {
    return (*this)(rows, static_cast<Comp&&>(comp), static_cast<Proj&&>(proj));
  }

  /// Finds no fault, since the braced list is empty.
  template <class Comp = less_fn, class Proj = identity>
    requires(Returns == outcome::finding)
  [[nodiscard]] constexpr finding operator()(no_rows, Comp = {}, Proj = {}) const {
    return {};
  }
};

// A comparator as a template argument. The wrapper is what lets `{}` stand for the
// default comparator, which a parameter declared `auto` would not. The price is that GCC 11 and 12
// take no function pointer inside it.
template <class Function = less_fn>
struct function_argument {
  constexpr function_argument() = default;
  constexpr function_argument(Function given) : function(given) {}
  Function function{};
};

// A projection as a template argument that is not the last, so that `{}` can stand for it too.
template <class Function = identity>
struct projection_argument {
  constexpr projection_argument() = default;
  constexpr projection_argument(Function given) : function(given) {}
  Function function{};
};

} // namespace foldsort::detail
