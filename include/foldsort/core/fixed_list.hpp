// A vector with its elements inside it.
#pragma once

#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/list_elements.hpp>
#include <foldsort/core/detail/list_storage.hpp>
#include <foldsort/core/detail/shadowing.hpp>
#include <foldsort/core/failure.hpp>

#include <compare>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

FOLDSORT_DETAIL_BEGIN_OWN_NAMES

namespace foldsort {
namespace detail {

[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_capacity_exceeded() {
  fail("fixed_list: capacity exceeded");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_is_empty() {
  fail("fixed_list: the list is empty");
}
[[noreturn]] FOLDSORT_DETAIL_ANYWHERE inline void fixed_list_index_out_of_range() {
  fail("fixed_list: index out of range");
}

} // namespace detail

/// A list of up to `Capacity` contiguous elements, stored inside the object, with the members of
/// `std::vector`. At run time it never touches its unused capacity. An index out of range, or
/// growth past the capacity, is a compile error, or at run time goes to the failure handler.
template <class T, std::size_t Capacity>
class fixed_list {
  static_assert(!std::is_const_v<T>, "foldsort: make the fixed_list const, not its elements");

public:
  /// An element.
  using value_type = T;
  /// A number of elements, or a position among them.
  using size_type = std::size_t;
  /// The distance between two iterators.
  using difference_type = std::ptrdiff_t;
  /// A reference to an element.
  using reference = T&;
  /// A read-only reference to an element.
  using const_reference = const T&;
  /// A pointer to an element.
  using pointer = T*;
  /// A read-only pointer to an element.
  using const_pointer = const T*;
  /// A `pointer`: the elements lie in an array.
  using iterator = T*;
  /// A `const_pointer`: the elements lie in an array.
  using const_iterator = const T*;
  /// An `iterator` that goes from the last element to the first.
  using reverse_iterator = std::reverse_iterator<iterator>;
  /// A `const_iterator` that goes from the last element to the first.
  using const_reverse_iterator = std::reverse_iterator<const_iterator>;

  // Not defaulted, or `fixed_list{}` would zero the storage. The others delegate to it so that an
  // element's exception destroys the elements before it.

  /// Makes an empty list.
  constexpr fixed_list() noexcept {} // NOLINT(modernize-use-equals-default)
  /// Makes a list of `count` value-initialised elements. To exceed the capacity is a compile error,
  /// or at run time goes to the failure handler.
  constexpr explicit fixed_list(size_type count) : fixed_list() { resize(count); }
  /// Makes a list of `count` copies of `value`. To exceed the capacity is a compile error, or at
  /// run time goes to the failure handler.
  constexpr fixed_list(size_type count, const T& value) : fixed_list() { resize(count, value); }
  /// Makes a list of copies of `values`. To exceed the capacity is a compile error, or at run time
  /// goes to the failure handler.
  constexpr fixed_list(std::initializer_list<T> values)
      : fixed_list(values.begin(), values.end()) {}
  /// Makes a list of the elements from `first` to `last`. To exceed the capacity is a compile
  /// error, or at run time goes to the failure handler.
  template <std::input_iterator Iterator, std::sentinel_for<Iterator> Sentinel>
  constexpr fixed_list(Iterator first, Sentinel last) : fixed_list() {
    append(std::move(first), last);
  }

  /// Copies the elements of `other`. At run time that costs its size, not its capacity.
  constexpr fixed_list(const fixed_list& other)
    requires std::is_copy_constructible_v<T>
      : fixed_list() {
    take<const T&>(other);
  }
  /// Moves the elements of `other` one by one. `other` keeps its size.
  constexpr fixed_list(fixed_list&& other) noexcept(std::is_nothrow_move_constructible_v<T>)
      : fixed_list() {
    take<T&&>(other);
  }
  /// Replaces the elements with copies of those of `other`.
  constexpr fixed_list& operator=(const fixed_list& other)
    requires std::is_copy_constructible_v<T>
  {
    if (this != &other) take<const T&>(other);
    return *this;
  }
  /// Replaces the elements with those of `other`, moved one by one. `other` keeps its size.
  constexpr fixed_list&
  operator=(fixed_list&& other) noexcept(std::is_nothrow_move_constructible_v<T>) {
    if (this != &other) take<T&&>(other);
    return *this;
  }

  /// Replaces the elements with copies of `values`. To exceed the capacity is a compile error, or
  /// at run time goes to the failure handler.
  constexpr fixed_list& operator=(std::initializer_list<T> values)
    requires std::is_copy_constructible_v<T>
  {
    assign(values);
    return *this;
  }

  ~fixed_list()
    requires std::is_trivially_destructible_v<T>
  = default;
  constexpr ~fixed_list() { clear(); }

  /// A pointer to the contiguous elements.
  [[nodiscard]] constexpr T* data() noexcept { return storage_.data(); }
  /// A pointer to the contiguous elements.
  [[nodiscard]] constexpr const T* data() const noexcept { return storage_.data(); }
  /// A pointer to the first element, or `end()` if the list is empty.
  [[nodiscard]] constexpr iterator begin() noexcept { return storage_.data(); }
  /// A pointer to the first element, or `end()` if the list is empty.
  [[nodiscard]] constexpr const_iterator begin() const noexcept { return storage_.data(); }
  /// The pointer just past the last element.
  [[nodiscard]] constexpr iterator end() noexcept { return storage_.data() + size_; }
  /// The pointer just past the last element.
  [[nodiscard]] constexpr const_iterator end() const noexcept { return storage_.data() + size_; }
  /// A constant pointer to the first element, or `cend()` if the list is empty.
  [[nodiscard]] constexpr const_iterator cbegin() const noexcept { return begin(); }
  /// The constant pointer just past the last element.
  [[nodiscard]] constexpr const_iterator cend() const noexcept { return end(); }
  /// A reverse iterator to the last element.
  [[nodiscard]] constexpr auto rbegin() noexcept { return reverse_iterator(end()); }
  /// A reverse iterator to the last element.
  [[nodiscard]] constexpr auto rbegin() const noexcept { return const_reverse_iterator(end()); }
  /// The reverse iterator just past the first element.
  [[nodiscard]] constexpr auto rend() noexcept { return reverse_iterator(begin()); }
  /// The reverse iterator just past the first element.
  [[nodiscard]] constexpr auto rend() const noexcept { return const_reverse_iterator(begin()); }
  /// A constant reverse iterator to the last element.
  [[nodiscard]] constexpr auto crbegin() const noexcept { return rbegin(); }
  /// The constant reverse iterator just past the first element.
  [[nodiscard]] constexpr auto crend() const noexcept { return rend(); }

  /// Whether the list has no elements.
  [[nodiscard]] constexpr bool empty() const noexcept { return size_ == 0; }
  /// Whether the list has `Capacity` elements, and so no room for another.
  [[nodiscard]] constexpr bool full() const noexcept { return size_ == Capacity; }
  /// The number of elements.
  [[nodiscard]] constexpr size_type size() const noexcept { return size_; }
  /// The most elements that the list can hold, which is part of its type.
  [[nodiscard]] static constexpr size_type capacity() noexcept { return Capacity; }
  /// The most elements that the list can hold: its `Capacity`.
  [[nodiscard]] static constexpr size_type max_size() noexcept { return Capacity; }

  // One statement each, since tables are filled through these and Clang charges by the statement.

  /// The element at `index`. An index out of range is a compile error, or at run time goes to the
  /// failure handler.
  constexpr T& operator[](size_type index) {
    return index < size_ ? storage_.data()[index]
                         : (detail::fixed_list_index_out_of_range(), *data());
  }
  /// The element at `index`. An index out of range is a compile error, or at run time goes to the
  /// failure handler.
  constexpr const T& operator[](size_type index) const {
    return index < size_ ? storage_.data()[index]
                         : (detail::fixed_list_index_out_of_range(), *data());
  }
  /// The element at `index`. An index out of range is a compile error, or at run time goes to the
  /// failure handler.
  [[nodiscard]] constexpr T& at(size_type index) { return (*this)[index]; }
  /// The element at `index`. An index out of range is a compile error, or at run time goes to the
  /// failure handler.
  [[nodiscard]] constexpr const T& at(size_type index) const { return (*this)[index]; }
  /// The first element. On an empty list it is a compile error, or at run time goes to the failure
  /// handler.
  [[nodiscard]] constexpr T& front() { return *data_if_any(*this); }
  /// The first element. On an empty list it is a compile error, or at run time goes to the failure
  /// handler.
  [[nodiscard]] constexpr const T& front() const { return *data_if_any(*this); }
  /// The last element. On an empty list it is a compile error, or at run time goes to the failure
  /// handler.
  [[nodiscard]] constexpr T& back() { return data_if_any(*this)[size_ - 1]; }
  /// The last element. On an empty list it is a compile error, or at run time goes to the failure
  /// handler.
  [[nodiscard]] constexpr const T& back() const { return data_if_any(*this)[size_ - 1]; }

  /// Constructs an element at the end from `arguments`, and returns it. If the list is full, it is
  /// a compile error, or at run time goes to the failure handler.
  template <class... Arguments>
  constexpr T& emplace_back(Arguments&&... arguments) {
    if (size_ >= Capacity) detail::fixed_list_capacity_exceeded();
    T& element = storage_.construct(size_, static_cast<Arguments&&>(arguments)...);
    return void(++size_), element; // One statement: this runs for each row of a table.
  }
  /// Appends a copy of `value`. If the list is full, it is a compile error, or at run time goes to
  /// the failure handler.
  constexpr void push_back(const T& value) { emplace_back(value); }
  /// Moves `value` to the end. If the list is full, it is a compile error, or at run time goes to
  /// the failure handler.
  constexpr void push_back(T&& value) { emplace_back(std::move(value)); }

  /// Constructs an element at the end from `arguments`, and returns its address. If the list is
  /// full it returns null, and leaves the list and the arguments untouched.
  template <class... Arguments>
  constexpr T* try_emplace_back(Arguments&&... arguments) {
    if (full()) return nullptr;
    emplace_back(static_cast<Arguments&&>(arguments)...);
    return end() - 1;
  }
  /// Appends a copy of `value`, and returns its address; or null if the list is full.
  constexpr T* try_push_back(const T& value) { return try_emplace_back(value); }
  /// Moves `value` to the end, and returns the new element's address. If the list is full it
  /// returns null, and leaves `value` untouched.
  constexpr T* try_push_back(T&& value) { return try_emplace_back(std::move(value)); }

  /// Removes the last element. On an empty list it is a compile error, or at run time goes to the
  /// failure handler.
  constexpr void pop_back() {
    if (size_ == 0) detail::fixed_list_is_empty();
    truncate(size_ - 1);
  }
  /// Removes all the elements.
  constexpr void clear() noexcept { truncate(0); }
  /// Cuts the list to `count` elements, or pads it with value-initialised ones. To exceed the
  /// capacity is a compile error, or at run time goes to the failure handler.
  constexpr void resize(size_type count) { resize_with(count); }
  /// Cuts the list to `count` elements, or pads it with copies of `value`. To exceed the capacity
  /// is a compile error, or at run time goes to the failure handler.
  constexpr void resize(size_type count, const T& value) { resize_with(count, value); }

  /// Replaces the elements with `count` copies of `value`. To exceed the capacity is a compile
  /// error, or at run time goes to the failure handler.
  constexpr void assign(size_type count, const T& value) {
    if (count > Capacity) detail::fixed_list_capacity_exceeded();
    const T held(value); // NOLINT(performance-unnecessary-copy-initialization): it may be ours.
    clear();
    resize(count, held);
  }
  /// Replaces the elements with copies of `values`. To exceed the capacity is a compile error, or
  /// at run time goes to the failure handler.
  constexpr void assign(std::initializer_list<T> values) { assign(values.begin(), values.end()); }
  /// Replaces the elements with those from `first` to `last`, which may be some of its own. To
  /// exceed the capacity is a compile error, or at run time goes to the failure handler.
  template <std::input_iterator Iterator, std::sentinel_for<Iterator> Sentinel>
  constexpr void assign(Iterator first, Sentinel last) {
    if constexpr (std::sized_sentinel_for<Sentinel, Iterator>) {
      if (static_cast<size_type>(last - first) > Capacity) detail::fixed_list_capacity_exceeded();
    }
    overwrite(std::move(first), last);
  }

  /// Constructs an element from `arguments` before `position`. Returns an iterator to it.
  /// O(size()). A full list, or a position outside it, is a compile error, or at run time goes to
  /// the failure handler.
  template <class... Arguments>
  constexpr iterator emplace(const_iterator position, Arguments&&... arguments) {
    const size_type index = index_of(position);
    T* const last = std::addressof(emplace_back(static_cast<Arguments&&>(arguments)...));
    T* const place = data() + index;
    if (place != last) detail::sink_to(place, last);
    return place;
  }
  /// Inserts a copy of `value` before `position`. Returns an iterator to it. O(size()). A full
  /// list, or a position outside it, is a compile error, or at run time goes to the failure
  /// handler.
  constexpr iterator insert(const_iterator position, const T& value) {
    return emplace(position, value);
  }
  /// Moves `value` into the list before `position`. Returns an iterator to it. O(size()). A full
  /// list, or a position outside it, is a compile error, or at run time goes to the failure
  /// handler.
  constexpr iterator insert(const_iterator position, T&& value) {
    return emplace(position, std::move(value));
  }
  /// Inserts `count` copies of `value` before `position`. Returns an iterator to the first of them.
  /// Linear in the new size. Too little room, or a position outside the list, is a compile error,
  /// or at run time goes to the failure handler.
  constexpr iterator insert(const_iterator position, size_type count, const T& value) {
    if (count > Capacity - size_) detail::fixed_list_capacity_exceeded();
    const size_type index = index_of(position), old_size = size_;
    if constexpr (detail::in_blocks<T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        const T held(value); // It may be an element that is about to move.
        T* const gap = open_gap(index, count);
        for (size_type i = 0; i != count; ++i) std::construct_at(gap + i, held);
        return gap;
      }
    }
    return resize(size_ + count, value), rotate_into(index, old_size);
  }
  /// Inserts copies of `values` before `position`. Returns an iterator to the first of them. Linear
  /// in the new size. Too little room, or a position outside the list, is a compile error, or at
  /// run time goes to the failure handler.
  constexpr iterator insert(const_iterator position, std::initializer_list<T> values) {
    return insert(position, values.begin(), values.end());
  }
  /// Inserts the elements from `first` to `last` before `position`. Returns an iterator to the
  /// first of them. Linear in the new size. Too little room, or a position outside the list, is a
  /// compile error, or at run time goes to the failure handler.
  template <std::input_iterator Iterator, std::sentinel_for<Iterator> Sentinel>
  constexpr iterator insert(const_iterator position, Iterator first, Sentinel last) {
    const size_type index = index_of(position), old_size = size_;
    if constexpr (detail::block_of<Iterator, Sentinel, T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && index != size_ && first != last &&
          !detail::lies_within<T>(std::to_address(first), begin(), end())) {
        const size_type count = checked_count(first, last);
        detail::move_bytes<T>(std::to_address(first), open_gap(index, count), count);
        return begin() + index;
      }
    }
    return append(std::move(first), last), rotate_into(index, old_size);
  }

  /// Removes the element at `position`, and returns an iterator to the next. O(size()). A position
  /// that is not that of an element is a compile error, or at run time goes to the failure handler.
  constexpr iterator erase(const_iterator position) {
    const auto index = static_cast<size_type>(position - begin());
    if (index >= size_) detail::fixed_list_index_out_of_range();
    return remove(index, index + 1);
  }
  /// Removes the elements from `first` to `last`, and returns an iterator to the next. O(size()). A
  /// range that is reversed, or not within the list, is a compile error, or at run time goes to the
  /// failure handler.
  constexpr iterator erase(const_iterator first, const_iterator last) {
    const size_type from = index_of(first);
    const size_type to = index_of(last);
    if (from > to) detail::fixed_list_index_out_of_range();
    return from == to ? begin() + from : remove(from, to);
  }

  /// Exchanges the elements of the two lists, one by one. Linear in their sizes.
  constexpr void swap(fixed_list& other) noexcept(std::is_nothrow_move_constructible_v<T>) {
    if (this == &other) return;
    fixed_list& shorter = size_ < other.size_ ? *this : other;
    fixed_list& longer = size_ < other.size_ ? other : *this;
    const size_type common = shorter.size_;
    for (size_type i = 0; i != common; ++i) exchange(i, other, i);
    shorter.template append_as<T&&>(longer.begin() + common, longer.end());
    longer.truncate(common);
  }
  /// Exchanges the elements of the two lists, one by one. Linear in their sizes.
  friend constexpr void swap(fixed_list& a,
                             fixed_list& b) noexcept(std::is_nothrow_move_constructible_v<T>) {
    a.swap(b);
  }

  /// Whether the two lists have the same size and equal elements.
  friend constexpr bool operator==(const fixed_list& a, const fixed_list& b)
    requires requires(const T& x) { x == x; }
  {
    return a.size_ == b.size_ && detail::equal_elements(a.data(), b.data(), a.size_);
  }
  /// Compares the two lists lexicographically, by the elements' own `<=>` or `<`.
  friend constexpr auto operator<=>(const fixed_list& a, const fixed_list& b)
    requires requires(const T& x) { x < x; }
  {
    const auto order =
        detail::compare_elements(a.data(), b.data(), a.size_ < b.size_ ? a.size_ : b.size_);
    return std::is_neq(order) ? order : static_cast<decltype(order)>(a.size_ <=> b.size_);
  }

private:
  using storage = detail::list_storage<T, Capacity>;

  template <class Self>
  static constexpr auto* data_if_any(Self& list) {
    if (list.size_ == 0) detail::fixed_list_is_empty();
    return list.storage_.data();
  }

  constexpr size_type index_of(const_iterator position) const {
    const auto index = static_cast<size_type>(position - begin());
    if (index > size_) detail::fixed_list_index_out_of_range();
    return index;
  }

  constexpr void truncate(size_type count) noexcept {
    storage_.destroy(count, size_);
    size_ = count;
  }

  template <class... Value>
  constexpr void resize_with(size_type count, const Value&... value) {
    if (count > Capacity) detail::fixed_list_capacity_exceeded();
    if (count < size_) truncate(count);
    if constexpr (detail::is_plain<T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return pad(count, value...);
    }
    while (size_ < count) emplace_back(value...);
  }

  // The value is a copy and the size is written once, so that the loop can become a memset.
  template <class... Value>
  constexpr void pad(size_type count, const Value... value) {
    for (size_type i = size_; i < count; ++i) storage_.construct(i, value...);
    size_ = count;
  }

  // The length of a range that is to be added.
  template <class Iterator, class Sentinel>
  constexpr size_type checked_count(const Iterator& first, const Sentinel& last) const {
    const auto count = static_cast<size_type>(last - first);
    if (count > Capacity - size_) detail::fixed_list_capacity_exceeded();
    return count;
  }

  template <class Iterator, class Sentinel>
  constexpr void append(Iterator first, Sentinel last) {
    if constexpr (std::sized_sentinel_for<Sentinel, Iterator>) {
      [[maybe_unused]] const size_type count = checked_count(first, last);
      if constexpr (detail::block_of<Iterator, Sentinel, T>) {
        if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
          if (count != 0) detail::move_bytes<T>(std::to_address(first), end(), count);
          return void(size_ += count);
        }
      }
    }
    for (; first != last; ++first) emplace_back(*first);
  }

  // Copies or moves elements of another list to the end, as Element says.
  template <class Element, class Pointer>
  constexpr void append_as(Pointer first, Pointer last) {
    if constexpr (detail::in_blocks<T>) {
      append(first, last);
    } else {
      for (; first != last; ++first) emplace_back(static_cast<Element>(*first));
    }
  }

  template <class Element, class Other>
  constexpr void take(Other& other) {
    if constexpr (storage::copies_at_once) {
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        size_ = other.size_;
        return storage_.copy_all(other.storage_);
      }
    }
    clear();
    append_as<Element>(other.begin(), other.end());
  }

  // Each element is read before its place is written, so the range may be a part of this list, or a
  // view that goes forwards through it.
  template <class Iterator, class Sentinel>
  constexpr void overwrite(Iterator first, Sentinel last) {
    if constexpr (detail::block_of<Iterator, Sentinel, T>) {
      if (!FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return clear(), append(first, last);
    }
    size_type count = 0;
    for (; count != size_ && first != last; ++first) {
      T held(*first);
      replace(count++, std::move(held));
    }
    if (count != size_) return truncate(count);
    append(std::move(first), last);
  }

  // A range that goes backwards would meet elements that are overwritten already.
  template <class Iterator>
  constexpr void overwrite(std::reverse_iterator<Iterator> first,
                           std::reverse_iterator<Iterator> last) {
    overwrite(last.base(), first.base());
    for (size_type i = 0; i != size_ / 2; ++i) exchange(i, *this, size_ - 1 - i);
  }

  constexpr void exchange(size_type index, fixed_list& other, size_type other_index) {
    T held(std::move(data()[index]));
    replace(index, std::move(other.data()[other_index]));
    other.replace(other_index, std::move(held));
  }

  // The element is built anew, since it may have no assignment, or one that writes through a
  // reference. If that throws, the list ends before it.
  constexpr void replace(size_type index, T&& value) {
    if constexpr (detail::is_plain<T>) {
      data()[index] = std::move(value);
    } else {
      struct hidden_tail {
        fixed_list& list;
        size_type first, last;
        constexpr ~hidden_tail() {
          if (list.size_ == first)
            list.size_ = last;
          else
            list.storage_.destroy(first, last);
        }
      } const tail{*this, index + 1, size_};
      size_ = index + 1;
      pop_back();
      emplace_back(std::move(value));
    }
  }

  // Precondition: from < to <= size_.
  constexpr iterator remove(size_type from, size_type to) {
    detail::move_down(begin() + to, end(), begin() + from);
    truncate(size_ - (to - from));
    return begin() + from;
  }

  // For run time, and elements that move in blocks. Precondition: there is room.
  constexpr T* open_gap(size_type index, size_type count) {
    T* const gap = begin() + index;
    detail::move_bytes(gap, gap + count, size_ - index);
    size_ += count;
    return gap;
  }

  // Any other insertion appends and then rotates, so the new elements may be copies of old ones.
  constexpr iterator rotate_into(size_type index, size_type old_size) {
    if (index != old_size && old_size != size_) {
      detail::reverse_elements(begin() + index, begin() + old_size);
      detail::reverse_elements(begin() + old_size, end());
      detail::reverse_elements(begin() + index, end());
    }
    return begin() + index;
  }

  size_type size_ = 0;
  storage storage_;
};

template <class T, class... Ts>
  requires(std::is_same_v<T, Ts> && ...)
fixed_list(T, Ts...) -> fixed_list<T, 1 + sizeof...(Ts)>;

// Inside a template, Clang 19 deduces from the braced list as one argument.
template <class T, std::size_t N>
fixed_list(T (&&)[N]) -> fixed_list<T, N>;

/// Removes the elements for which `pred` holds, keeps the others in order, and returns how many it
/// removed. It calls `pred` once for each element.
template <class T, std::size_t Capacity, class Pred>
constexpr std::size_t erase_if(fixed_list<T, Capacity>& list, Pred pred) {
  T* const last = list.end();
  T* kept = list.begin();
  while (kept != last && !pred(*kept)) ++kept;
  if (kept == last) return 0;
  for (T* next = kept + 1; next != last; ++next)
    if (!pred(*next)) *kept++ = std::move(*next);
  list.erase(kept, last);
  return static_cast<std::size_t>(last - kept);
}

/// Removes the elements that equal `value`, keeps the others in order, and returns how many it
/// removed. `value` may be one of them.
template <class T, std::size_t Capacity, class Value = T>
constexpr std::size_t erase(fixed_list<T, Capacity>& list, const Value& value) {
  constexpr std::equal_to<> equal; // As in std::erase, mixed signs raise no warning.
  // An element, or a member of one, would change as the others move down. So compare with a copy.
  if constexpr (std::is_scalar_v<Value> || (detail::one_of<Value, T> && detail::is_plain<T>)) {
    return foldsort::erase_if(list, [=](const T& element) { return equal(element, value); });
  } else {
    if constexpr (detail::one_of<Value, T>) {
      for (T& element : list) {
        if (std::addressof(element) != std::addressof(value) || !equal(element, value)) continue;
        const T held(std::move(element));
        list.erase(std::addressof(element));
        return 1 + foldsort::erase(list, held);
      }
    }
    return foldsort::erase_if(list, [&](const T& element) { return equal(element, value); });
  }
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
