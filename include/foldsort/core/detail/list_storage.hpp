// Room for the elements of a fixed_list.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/light_std.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// At run time a slot is raw memory until `construct` fills it. Constant evaluation has no raw
// memory, so there every slot holds a placeholder: T{}, or else a copy of the first element.
template <class T, std::size_t Capacity>
class list_storage {
  struct nothing {};
  struct array {
    T slots[Capacity == 0 ? 1 : Capacity];
  };

  static constexpr bool default_placeholders = std::is_trivially_destructible_v<T>
                                                   ? constant_default<T>
                                                   : std::is_default_constructible_v<T>;
  static constexpr bool copied_placeholders =
      !default_placeholders && std::is_copy_constructible_v<T>;

public:
  // One byte is set, or GCC takes a pointer to an empty list for a read of raw memory.
  constexpr list_storage() noexcept : raw_() {
    if constexpr (default_placeholders)
      if (std::is_constant_evaluated()) std::construct_at(&array_);
  }

  list_storage(const list_storage&) = delete;
  list_storage& operator=(const list_storage&) = delete;

  ~list_storage()
    requires std::is_trivially_destructible_v<T>
  = default;
  constexpr ~list_storage() {
    if (std::is_constant_evaluated() && !is_bare()) std::destroy_at(&array_);
  }

  constexpr T* data() noexcept {
    return default_placeholders || !is_bare() ? array_.slots : nullptr;
  }
  [[nodiscard]] constexpr const T* data() const noexcept {
    return default_placeholders || !is_bare() ? array_.slots : nullptr;
  }

  template <class... Arguments>
  constexpr T& construct(std::size_t index, Arguments&&... arguments) {
    if constexpr (copied_placeholders) {
      if (is_bare()) {
        fill(T(static_cast<Arguments&&>(arguments)...), std::make_index_sequence<Capacity>{});
        return array_.slots[index];
      }
    }
    if constexpr (!std::is_trivially_destructible_v<T>) {
      if (std::is_constant_evaluated()) std::destroy_at(array_.slots + index);
    }
    return *std::construct_at(array_.slots + index, static_cast<Arguments&&>(arguments)...);
  }

  // In constant evaluation the element stays on as the placeholder.
  constexpr void destroy(std::size_t first, std::size_t last) noexcept {
    if constexpr (!std::is_trivially_destructible_v<T>) {
      if (std::is_constant_evaluated()) return;
      while (last != first) std::destroy_at(array_.slots + --last);
    }
  }

  // One expression instead of a loop, which the constant evaluator would charge for by the turn.
  static constexpr bool copies_at_once =
      std::is_trivially_copy_constructible_v<T> && std::is_trivially_destructible_v<T>;
  constexpr void copy_all(const list_storage& other) noexcept {
    if (other.is_bare()) return;
    std::construct_at(&array_, other.array_);
    if constexpr (!default_placeholders) filled_ = true;
  }

private:
  // Whether this is constant evaluation and the placeholders are still to come.
  [[nodiscard]] constexpr bool is_bare() const noexcept {
    if constexpr (default_placeholders) {
      return false;
    } else {
      return std::is_constant_evaluated() && !filled_;
    }
  }

  template <std::size_t... I>
  constexpr void fill(const T& first, std::index_sequence<I...>) {
    if constexpr (Capacity != 0) std::construct_at(&array_, array{{(void(I), first)...}});
    filled_ = true;
  }

  union {
    char raw_;
    array array_;
  };
  // Not by default_placeholders: asked here about a nested class, the compiler may answer too
  // early.
  [[no_unique_address]] std::conditional_t<std::is_scalar_v<T>, nothing, bool> filled_{};
};

} // namespace foldsort::detail
