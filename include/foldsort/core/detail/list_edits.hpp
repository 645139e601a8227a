// The changes to a fixed_list that touch many elements. Each takes new elements that are copies of
// the list's own.
#pragma once

#include <foldsort/core/detail/conceal.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/list_elements.hpp>
#include <foldsort/core/detail/plain.hpp>
#include <foldsort/core/failure.hpp>

#include <cstddef>
#include <utility>

namespace foldsort::detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_capacity_exceeded() {
  fail("fixed_list: capacity exceeded");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_is_empty() {
  fail("fixed_list: the list is empty");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_index_out_of_range() {
  fail("fixed_list: index out of range");
}

// A friend of List, whose elements are of type T.
template <class List, class T>
struct list_edits {
  // Adds `count` elements, made from `value` or from nothing. Precondition: there is room.
  template <class... Value>
  static constexpr void pad(List& list, std::size_t count, const Value&... value) {
    if constexpr (is_plain<T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        fill(list.end(), count, value...);
        return void(list.size_ += count);
      }
    }
    while (count-- != 0) list.emplace_back(value...);
  }

  template <class Iterator, class Sentinel>
  static constexpr void append(List& list, Iterator first, Sentinel last) {
    if constexpr (std::sized_sentinel_for<Sentinel, Iterator>) {
      const auto count = static_cast<std::size_t>(last - first);
      require_room(list, count);
      if constexpr (block_of<Iterator, Sentinel, T>) {
        if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
          if (count != 0) detail::move_bytes<T>(std::to_address(first), list.end(), count);
          return void(list.size_ += count);
        }
      }
    }
    for (; first != last; ++first) list.emplace_back(*first);
  }

  // Copies or moves elements of another list to the end, as Element says.
  template <class Element, class Pointer>
  static constexpr void append_as(List& list, Pointer first, Pointer last) {
    if constexpr (in_blocks<T>) {
      append(list, first, last);
    } else {
      for (; first != last; ++first) list.emplace_back(static_cast<Element>(*first));
    }
  }

  // The element is made at the end, where the arguments are still in their places.
  template <class... Arguments>
  static constexpr T* emplace(List& list, std::size_t index, Arguments&&... arguments) {
    if constexpr (just_bytes<T> && sizeof...(Arguments) == 1 &&
                  (one_of<std::remove_reference_t<Arguments>, T> && ...)) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return insert_plain(list, index, arguments...);
    }
    T* const last = std::addressof(list.emplace_back(static_cast<Arguments&&>(arguments)...));
    T* const place = list.data() + index;
    if (place == last) return place;
    T held(std::move(*last));
    detail::move_up(place, last, 1);
    *place = std::move(held);
    return place;
  }

  static constexpr T* insert_copies(List& list, std::size_t index, std::size_t count,
                                    const T& value) {
    require_room(list, count);
    if constexpr (in_blocks<T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        const T held(value); // It may be an element that is about to move.
        fill(open_gap(list, index, count), count, held);
        return list.begin() + index;
      }
    }
    const std::size_t old_size = list.size_;
    pad(list, count, value);
    return rotate_into(list, index, old_size);
  }

  template <class Iterator, class Sentinel>
  static constexpr T* insert_range(List& list, std::size_t index, Iterator first, Sentinel last) {
    if constexpr (block_of<Iterator, Sentinel, T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && index != list.size_ && first != last &&
          !detail::lies_within<T>(std::to_address(first), list.begin(), list.end())) {
        const auto count = static_cast<std::size_t>(last - first);
        require_room(list, count);
        detail::move_bytes<T>(std::to_address(first), open_gap(list, index, count), count);
        return list.begin() + index;
      }
    }
    const std::size_t old_size = list.size_;
    append(list, std::move(first), last);
    return rotate_into(list, index, old_size);
  }

  // An adaptor may read the list itself in any order, so what it gives is set aside first.
  template <class Iterator, class Sentinel>
  static constexpr void assign(List& list, Iterator first, Sentinel last) {
    if constexpr (std::contiguous_iterator<Iterator>) {
      overwrite(list, first, last);
    } else if (list.empty()) {
      append(list, std::move(first), last);
    } else {
      assign_through_a_copy(list, std::move(first), last);
    }
  }
  template <std::contiguous_iterator Iterator>
  static constexpr void assign(List& list, std::reverse_iterator<Iterator> first,
                               std::reverse_iterator<Iterator> last) {
    overwrite(list, last.base(), first.base());
    for (std::size_t i = 0; i != list.size_ / 2; ++i) exchange(list, i, list, list.size_ - 1 - i);
  }

  template <class Iterator, class Sentinel>
  FOLDSORT_DETAIL_OWN_FRAME static constexpr void assign_through_a_copy(List& list, Iterator first,
                                                                        Sentinel last) {
    list = List(std::move(first), last);
  }

  // Each element is read before its place is written, so the range may be a part of the list.
  template <class Iterator, class Sentinel>
  static constexpr void overwrite(List& list, Iterator first, Sentinel last) {
    if constexpr (block_of<Iterator, Sentinel, T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        list.clear();
        return append(list, first, last);
      }
    }
    std::size_t count = 0;
    for (; count != list.size_ && first != last; ++first) {
      T held(static_cast<T>(*first));
      replace(list, count++, std::move(held));
    }
    if (count != list.size_) return list.truncate(count);
    append(list, std::move(first), last);
  }

  // Precondition: they are two lists, and `longer` is not the shorter one.
  static constexpr void swap(List& shorter, List& longer) {
    const std::size_t common = shorter.size_;
    for (std::size_t i = 0; i != common; ++i) exchange(shorter, i, longer, i);
    append_as<T&&>(shorter, longer.begin() + common, longer.end());
    longer.truncate(common);
  }

private:
  static constexpr void require_room(const List& list, std::size_t count) {
    // The first test follows from the second, but GCC does not know so, and would warn.
    if (count > List::capacity() || count > List::capacity() - list.size_)
      detail::fixed_list_capacity_exceeded();
  }

  // For run time. The value is a copy, so that the loop can become a memset.
  template <class... Value>
  static constexpr void fill(T* first, std::size_t count, const Value... value) {
    detail::conceal(count); // If GCC knows a bound, it writes a slow memset of its own.
    for (std::size_t i = 0; i != count; ++i) std::construct_at(first + i, value...);
  }

  // For run time, and elements that are just bytes. Precondition: there is room.
  static constexpr T* open_gap(List& list, std::size_t index, std::size_t count) {
    T* const gap = list.begin() + index;
    T* const last = list.end();
    list.size_ += count;
    detail::move_up(gap, last, count);
    return gap;
  }

  // Likewise. The value is a copy, since it may be an element that is about to move.
  static constexpr T* insert_plain(List& list, std::size_t index, const T value) {
    if (list.full()) detail::fixed_list_capacity_exceeded();
    return std::construct_at(open_gap(list, index, 1), value);
  }

  // Moves the elements from `old_size` on back to `index`.
  static constexpr T* rotate_into(List& list, std::size_t index, std::size_t old_size) {
    T* const place = list.begin() + index;
    if (index != old_size && old_size != list.size_) {
      detail::reverse_elements(place, list.begin() + old_size);
      detail::reverse_elements(list.begin() + old_size, list.end());
      detail::reverse_elements(place, list.end());
    }
    return place;
  }

  static constexpr void exchange(List& a, std::size_t in_a, List& b, std::size_t in_b) {
    T held(std::move(a.data()[in_a]));
    replace(a, in_a, std::move(b.data()[in_b]));
    replace(b, in_b, std::move(held));
  }

  // Elements that wait beyond the end of the list. They rejoin it if it reaches them again, and are
  // destroyed if it does not.
  struct hidden_tail {
    List& list;
    std::size_t first, last;
    constexpr ~hidden_tail() {
      if (list.size_ == first) {
        list.size_ = last;
      } else {
        list.storage_.destroy(first, last);
      }
    }
  };

  // The element is built anew, since it may have no assignment, or one that writes through a
  // reference. If that throws, the list ends before it.
  static constexpr void replace(List& list, std::size_t index, T&& value) {
    if constexpr (is_plain<T>) {
      list.data()[index] = std::move(value);
    } else {
      const hidden_tail tail{list, index + 1, list.size_};
      list.size_ = index + 1;
      list.pop_back();
      list.emplace_back(std::move(value));
    }
  }
};

} // namespace foldsort::detail
