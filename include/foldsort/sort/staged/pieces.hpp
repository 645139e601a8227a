// Arrays that are computed in as many evaluations as it takes.
//
// The compiler gives the initialiser of each template instance a budget of its own. So an array is
// computed in pieces, an instance for each, and the pieces are then joined.
#pragma once

#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/parts.hpp>
#include <foldsort/core/finding.hpp>
#include <foldsort/sort/constant/permutation.hpp>
#include <foldsort/sort/constant/repeats.hpp>
#include <foldsort/sort/constant/scratch.hpp>
#include <foldsort/sort/constant/thresholds.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail::staged {

using row_number = constant::position<unbounded>;

template <std::size_t N>
using row_numbers = array_of<row_number, N>;

// How many plain values one evaluation copies.
inline constexpr std::size_t values_in_a_lap = portion(131'072);

constexpr std::size_t pieces_in(std::size_t size, std::size_t step) {
  return size == 0 ? 1 : (size - 1) / step + 1;
}
constexpr std::size_t length_of_piece(std::size_t nth, std::size_t size, std::size_t step) {
  return size - nth * step < step ? size - nth * step : step;
}

// A loop over [0, End) that is spread over evaluations, called *laps*, of Step turns each. The
// state begins as `Work::start()`. `Work::run_lap<Lap>(first, last)` copies the state of the lap
// before from `Lap::so_far()`, does turns [first, last), and returns the new state. `get()` is the
// last state.
template <class Work, std::size_t End, std::size_t Step = values_in_a_lap>
struct in_laps {
  static constexpr std::size_t first = (pieces_in(End, Step) - 1) * Step;

  static constexpr typename Work::result so_far() {
    if constexpr (first == 0) {
      return Work::start();
    } else {
      return in_laps<Work, first, Step>::get();
    }
  }
  // At -O0 GCC would write every lap's state to the object file if it were a static member, so
  // there it is a local constant. Other compilers would evaluate a local constant again at each
  // call.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__NVCC__)
  static constexpr typename Work::result get() {
    constexpr auto value = Work::template run_lap<in_laps>(first, End);
    return value;
  }
#else
  static constexpr auto value = Work::template run_lap<in_laps>(first, End);
  static constexpr const typename Work::result& get() { return value; }
#endif
};

// The `array_of`s Piece<0>::value, Piece<1>::value and so on, end to end.
template <template <std::size_t> class Piece, class Indices>
struct concatenation;

template <template <std::size_t> class Piece, std::size_t... Nth>
struct concatenation<Piece, std::index_sequence<Nth...>> {
  template <std::size_t Which>
  using piece = std::remove_const_t<decltype(Piece<Which>::value)>;
  using T = typename piece<0>::value_type;

  // Arrays, and not fold expressions, which Clang nests only 256 deep.
  static constexpr std::array<std::size_t, sizeof...(Nth) + 1> starts = [] {
    std::array<std::size_t, sizeof...(Nth) + 1> sums{0, piece<Nth>::size...};
    for (std::size_t i = 1; i != sums.size(); ++i) sums[i] += sums[i - 1];
    return sums;
  }();
  using result = array_of<T, starts.back()>;

  // Copies as much of `some`, which starts at place `from`, as lies in [first, last).
  template <class Part>
  static constexpr void copy(result& whole, const Part& some, std::size_t from, std::size_t first,
                             std::size_t last) {
    first = first < from ? from : first;
    last = last < from + Part::size ? last : from + Part::size;
    FOLDSORT_DETAIL_LOOP(first < last, void(whole.at[first] = some.at[first - from]), ++first);
  }
  static constexpr result start() { return {}; }
  template <class Lap>
  static constexpr result run_lap(std::size_t first, std::size_t last) {
    result whole = Lap::so_far();
    // The array only runs `copy` for each piece. A fold expression would nest too deep for Clang.
    [[maybe_unused]] const bool in_turn[]{
        (copy(whole, Piece<Nth>::value, starts[Nth], first, last), true)...};
    return whole;
  }

  static constexpr result join() {
    if constexpr (sizeof...(Nth) == 1) {
      return Piece<0>::value;
    } else if constexpr (std::is_arithmetic_v<T> && sizeof(T) <= 8 &&
                         sizeof(parts<piece<Nth>...>) == sizeof(result)) {
      return std::bit_cast<result>(parts<piece<Nth>...>{{Piece<Nth>::value}...}); // In one step.
    } else {
      return in_laps<concatenation, result::size>::get();
    }
  }
};

template <template <std::size_t> class Piece, std::size_t Count>
constexpr auto concatenate() {
  return concatenation<Piece, std::make_index_sequence<Count>>::join();
}

// An `array_of` Size elements, of which `Maker::make<Count>(first)` returns Step at a time.
template <class Maker, std::size_t Size, std::size_t Step>
struct tabulation {
  template <std::size_t Nth>
  struct piece {
    static constexpr auto value =
        Maker::template make<length_of_piece(Nth, Size, Step)>(Nth * Step);
  };
};

template <class Maker, std::size_t Size, std::size_t Step>
constexpr auto tabulate() {
  if constexpr (Size <= Step) {
    return Maker::template make<Size>(0);
  } else {
    return staged::concatenate<tabulation<Maker, Size, Step>::template piece,
                               pieces_in(Size, Step)>();
  }
}

// The first fault that `Scanner::scan(first, count)` finds in [First, First + Count), Step at a
// time. What comes after a fault is never looked at.
template <class Scanner, std::size_t First, std::size_t Count, std::size_t Step>
struct first_fault {
  static constexpr auto find() {
    if constexpr (Count <= Step) {
      return Scanner::scan(First, Count);
    } else {
      constexpr std::size_t half = pieces_in(Count, Step) / 2 * Step;
      if constexpr (first_fault<Scanner, First, half, Step>::value.kind != fault::none) {
        return first_fault<Scanner, First, half, Step>::value;
      } else {
        return first_fault<Scanner, First + half, Count - half, Step>::value;
      }
    }
  }
  static constexpr auto value = find();
};

// Of the faults that `Scanner::scan(first, count)` finds in [First, First + Count), Step at a time,
// the one with the lowest row number.
template <class Scanner, std::size_t First, std::size_t Count, std::size_t Step>
struct topmost_fault {
  static constexpr finding find() {
    if constexpr (Count <= Step) {
      return Scanner::scan(First, Count);
    } else {
      constexpr std::size_t half = pieces_in(Count, Step) / 2 * Step;
      return constant::topmost_of(topmost_fault<Scanner, First, half, Step>::value,
                                  topmost_fault<Scanner, First + half, Count - half, Step>::value);
    }
  }
  static constexpr finding value = find();
};

} // namespace foldsort::detail::staged
