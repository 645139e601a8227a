// A vector with its elements inside it.
#pragma once

#include <foldsort/core/detail/light_std.hpp>
#include <foldsort/core/detail/list_edits.hpp>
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
    edits::append(*this, std::move(first), last);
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
  [[nodiscard]] constexpr bool full() const noexcept { return size_ >= Capacity; }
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
    edits::pad(*this, count, held);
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
    edits::assign(*this, std::move(first), last);
  }

  /// Constructs an element from `arguments` before `position`. Returns an iterator to it.
  /// O(size()). A full list, or a position outside it, is a compile error, or at run time goes to
  /// the failure handler.
  template <class... Arguments>
  constexpr iterator emplace(const_iterator position, Arguments&&... arguments) {
    return edits::emplace(*this, index_of(position), static_cast<Arguments&&>(arguments)...);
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
    return edits::insert_copies(*this, index_of(position), count, value);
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
    return edits::insert_range(*this, index_of(position), std::move(first), last);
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
    if (size_ < other.size_) return edits::swap(*this, other);
    if (this != &other) edits::swap(other, *this);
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
  using edits = detail::list_edits<fixed_list, T>;
  friend edits;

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
    if (count < size_) return truncate(count);
    edits::pad(*this, count - size_, value...);
  }

  // Copies or moves the elements of `other`, as Element says.
  template <class Element, class Other>
  constexpr void take(Other& other) {
    if constexpr (storage::copies_at_once) {
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) {
        size_ = other.size_;
        return storage_.copy_all(other.storage_);
      }
    }
    clear();
    edits::template append_as<Element>(*this, other.begin(), other.end());
  }

  // Precondition: from < to <= size_.
  constexpr iterator remove(size_type from, size_type to) {
    detail::move_down(begin() + to, end(), begin() + from);
    truncate(size_ - (to - from));
    return begin() + from;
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
  T* next = kept + 1;
  for (std::ptrdiff_t left = last - next; left != 0; --left, ++next) // Clang unrolls only a count.
    if (!pred(*next)) *kept++ = std::move(*next);
  list.erase(kept, last);
  return static_cast<std::size_t>(last - kept);
}

/// Removes the elements that equal `value`, keeps the others in order, and returns how many it
/// removed. `value` may be one of them.
template <class T, std::size_t Capacity, class Value = T>
constexpr std::size_t erase(fixed_list<T, Capacity>& list, const Value& value) {
  const auto erase_equals_of = [&](const Value& kept) {
    // As in std::erase, mixed signs raise no warning.
    return foldsort::erase_if(list,
                              [&](const T& element) { return std::equal_to<>{}(element, kept); });
  };
  // An element, or a member of one, would change as the others move down. So it is taken out first.
  if constexpr (std::is_scalar_v<Value> || requires {
                  requires std::is_copy_constructible_v<Value> && sizeof(Value) <= sizeof(T);
                }) {
    return erase_equals_of(Value(value));
  } else if constexpr (std::is_same_v<Value, T>) {
    for (T& element : list) {
      if (std::addressof(element) != std::addressof(value)) continue;
      const T held(std::move(element));
      list.erase(std::addressof(element));
      return 1 + erase_equals_of(held);
    }
    return erase_equals_of(value);
  } else {
    return erase_equals_of(value);
  }
}

} // namespace foldsort

FOLDSORT_DETAIL_END_OWN_NAMES
