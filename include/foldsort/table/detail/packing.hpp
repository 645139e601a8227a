// The keys or the values of a packed table, in order and with no pointers.
#pragma once

#include <foldsort/core/detail/bisection.hpp>
#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/letters.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/sort/constant/gather.hpp>
#include <foldsort/sort/staged/job_permutation.hpp>
#include <foldsort/sort/staged/pieces.hpp>
#include <foldsort/table/detail/directory/directory.hpp>

#include <array>
#include <cstddef>
#include <string_view>
#include <type_traits>

namespace foldsort::detail {

// Keys or values that are no text are stored as they are.
template <class T, std::size_t N>
struct packed_values {
  using value_type = T;
  constexpr const T& operator[](std::size_t place) const { return values[place]; }
  std::array<T, N> values;
};

// Texts are stored end to end in one pool. A zero follows each, so that it is also a C string.
template <class Char, std::size_t N, std::size_t Length>
struct packed_texts {
  using value_type = std::basic_string_view<Char>;
  constexpr value_type operator[](std::size_t place) const {
    return {pool.at + starts.at[place], std::size_t{starts.at[place + 1]} - starts.at[place] - 1};
  }
  array_of<counter_for<Length>, N + 1> starts;
  array_of<Char, Length> pool;
};

// What `Field` takes from each row of a job, in order.
template <class Job, auto Field>
struct field_of {
  using type = key_t<decltype(Field), typename Job::row>;
  // A view may make each row as it is asked, and the field must outlive that.
  using result = std::conditional_t<std::is_reference_v<decltype(Job::rows[0])>, const type&, type>;
  constexpr result operator[](std::size_t place) const {
    return detail::invoke(Field, Job::rows[staged::all_rows<Job>::value.at[place]]);
  }
};

template <class Job, auto Field, class T = typename field_of<Job, Field>::type>
struct packing {
  static constexpr packed_values<T, Job::size> value{
      constant::gather_array<T, Job::size>(field_of<Job, Field>{}, as_written{})};
};

template <class Job, auto Field, any_text T>
struct packing<Job, Field, T> {
  using View = view_t<T>;
  using Char = typename View::value_type;
  static constexpr std::size_t size = Job::size;
  static constexpr View text_at(std::size_t place) {
    return detail::view_of<Char>(field_of<Job, Field>{}[place]);
  }

  struct measurer {
    template <std::size_t Count>
    static constexpr auto make(std::size_t first) {
      array_of<std::size_t, Count> some{};
      FOLDSORT_DETAIL_FOR(i, Count, some.at[i] = text_at(first + i).size());
      return some;
    }
  };
  static constexpr auto lengths = staged::tabulate<measurer, size, portion(2048)>();

  // Adds up the lengths, to find where each text starts.
  template <class Offset>
  struct adder {
    using result = array_of<Offset, size + 1>;
    static constexpr result start() { return {}; }
    template <class Lap>
    static constexpr result run_lap(std::size_t i, std::size_t last) {
      result sums = Lap::so_far();
      FOLDSORT_DETAIL_LOOP(
          i != last, sums.at[i + 1] = static_cast<Offset>(sums.at[i] + lengths.at[i] + 1), ++i);
      return sums;
    }
  };
  static constexpr auto starts = staged::in_laps<adder<std::size_t>, size>::get();
  static constexpr std::size_t length = starts.at[size];

  // A piece of the pool may begin and end in the middle of a text.
  struct copier {
    template <std::size_t Count>
    static constexpr auto make(std::size_t first) {
      array_of<Char, Count> piece{};
      std::size_t place = detail::count_before(
          size, [first](std::size_t row) { return starts.at[row + 1] <= first; });
      for (std::size_t out = 0; out != Count; ++place) {
        const Char* const letters = text_at(place).data();
        std::size_t i = first + out - starts.at[place];
        const std::size_t end = lengths.at[place];
        FOLDSORT_DETAIL_LOOP(i != end && out != Count, piece.at[out++] = letters[i++]);
        if (out != Count) ++out; // The terminator. The piece is zeros already.
      }
      return piece;
    }
  };

  static constexpr packed_texts<Char, size, length> value{
      staged::in_laps<adder<counter_for<length>>, size>::get(),
      staged::tabulate<copier, length, portion(16384)>()};
};

} // namespace foldsort::detail
