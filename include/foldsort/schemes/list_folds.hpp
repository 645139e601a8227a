// The folds over a list.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/invoke.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::schemes {
namespace detail {

template <class Step, class T, class Result>
concept updates_in_place = std::is_void_v<std::invoke_result_t<Step&, const T&, Result&>>;

template <class Step, class T, class Result>
constexpr void accumulate(Step& step, const T& x, Result& result) {
  if constexpr (updates_in_place<Step, T, Result>) {
    foldsort::detail::invoke(step, x, result);
  } else {
    result = foldsort::detail::invoke(step, x, std::move(result));
  }
}

struct foldr_fn {
  template <class Step, class Result, any_table List>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, const List& xs) const {
    Result result = std::move(initial); // A local is returned without a move, when it has grown.
    const auto* const first = foldsort::detail::rows_of(xs);
    for (auto i = foldsort::detail::size_of(xs); i != 0; --i)
      detail::accumulate(step, first[i - 1], result);
    return result;
  }
  template <class Step, class Result, class T, std::size_t N>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, T (&&xs)[N]) const {
    return (*this)(std::move(step), std::move(initial), xs);
  }
};

struct foldl_fn {
  template <class Step, class Result, any_table List>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, const List& xs) const {
    Result result = std::move(initial);
    for (const auto& x : xs) detail::accumulate(step, x, result);
    return result;
  }
  template <class Step, class Result, class T, std::size_t N>
  [[nodiscard]] constexpr Result operator()(Step step, Result initial, T (&&xs)[N]) const {
    return (*this)(std::move(step), std::move(initial), xs);
  }
};

} // namespace detail

/// `foldr(f, e, {x, y, z})` is `f(x, f(y, f(z, e)))`. A step that returns nothing takes the
/// accumulator by reference and updates it in place. Working memory: the accumulator.
inline constexpr detail::foldr_fn foldr{};

/// `foldl(f, e, {x, y, z})` is `f(z, f(y, f(x, e)))`: the same steps as `foldr`, from the left.
inline constexpr detail::foldl_fn foldl{};

} // namespace foldsort::schemes
