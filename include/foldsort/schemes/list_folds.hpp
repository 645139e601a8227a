// The folds over a list.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/schemes/detail/result.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::schemes {
namespace detail {

template <class Step, class T, class Result>
concept updates_in_place = std::is_void_v<std::invoke_result_t<Step&, const T&, Result&>>;

enum class reading { right_to_left, left_to_right };

template <reading Reads>
struct list_fold_fn {
  /// Starts from `initial`, and takes in each element of `xs` with `step`.
  template <class Step, class Result, any_table List>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, const List& xs) const {
    Result result = std::move(initial); // A local is returned without a move, when it has grown.
    const auto* const first = foldsort::detail::rows_of(xs);
    for (std::size_t i = 0, size = foldsort::detail::size_of(xs); i != size; ++i) {
      const auto& x = first[Reads == reading::left_to_right ? i : size - 1 - i];
      if constexpr (updates_in_place<Step, decltype(x), Result>) {
        foldsort::detail::invoke(step, x, result);
      } else {
        static_assert(
            detail::fits_result<std::invoke_result_t<Step&, decltype(x), Result>, Result>());
        result = foldsort::detail::invoke(step, x, std::move(result));
      }
    }
    return result;
  }
  /// Starts from `initial`, and takes in each element of a braced list with `step`.
  template <class Step, class Result, class T, std::size_t N>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, T (&&xs)[N]) const {
    return (*this)(std::move(step), std::move(initial), xs);
  }
};

} // namespace detail

/// `foldr(f, e, {x, y, z})` is `f(x, f(y, f(z, e)))`. A step that returns nothing takes the
/// accumulator by reference and updates it in place. Working memory: the accumulator.
inline constexpr detail::list_fold_fn<detail::reading::right_to_left> foldr{};

/// `foldl(f, e, {x, y, z})` is `f(z, f(y, f(x, e)))`: the element comes first, and the accumulator
/// second. A step that returns nothing takes the accumulator by reference and updates it in place.
/// Working memory: the accumulator.
inline constexpr detail::list_fold_fn<detail::reading::left_to_right> foldl{};

} // namespace foldsort::schemes
