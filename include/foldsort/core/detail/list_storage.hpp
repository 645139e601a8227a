// Room for the elements of a fixed_list.
#pragma once

#include <foldsort/core/concepts.hpp>
#include <foldsort/core/detail/config.hpp>
#include <foldsort/core/detail/light_std.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// Works round a fault of GCC 13 and 14. In a lambda they may compute a local variable's run-time
// value in advance, and then use that value when the lambda is evaluated as a constant. A list
// would then lack its placeholders. A call of this function keeps them from computing it in
// advance.
#ifdef __CUDA_ARCH__
// In device code, nvcc would discard everything after a call of a host function.
constexpr void prevent_folding() noexcept {}
#else
inline void prevent_folding() noexcept {}
#endif

// Whether assigning a Source to a T is the same as constructing a T from it.
template <class Source, class T>
concept plain_copy_of =
    std::is_same_v<std::remove_cvref_t<Source>, T> &&
    std::is_trivially_constructible_v<T, Source> && std::is_trivially_assignable_v<T&, Source>;

// Works round a fault of GCC 16. Given `struct row { int a; int b = 1; }`, it takes `a` in `row()`
// for uninitialised. It gets `row{}` right, so placeholders are made in that way.
template <class T>
struct empty_braces {
  constexpr operator T() const { return {}; }
};

template <class T>
concept needs_braces = !std::is_trivially_default_constructible_v<T> &&
                       std::is_move_constructible_v<T> && requires(void (&take)(T)) { take({}); };

// At run time a slot is raw memory until `construct` fills it. Constant evaluation has no raw
// memory, so there every slot holds a placeholder: T{}, or else a copy of the first element. A T
// that allows neither works only at run time.
template <class T, std::size_t Capacity>
class list_storage {
  struct nothing {};
  struct array { // NOLINT(bugprone-exception-escape): it moves as T does.
    T items[Capacity == 0 ? 1 : Capacity];
  };

  static constexpr bool default_placeholders = std::is_trivially_destructible_v<T>
                                                   ? constant_default<T>
                                                   : std::is_default_constructible_v<T>;
  static constexpr bool copied_placeholders =
      !default_placeholders && std::is_copy_constructible_v<T>;

public:
  // One byte is initialised, or GCC warns that a pointer to an empty list reads uninitialised
  // memory.
  constexpr list_storage() noexcept : raw_() {
    if constexpr (default_placeholders) {
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) fill_with_defaults();
    }
    if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()) return;
    detail::prevent_folding();
  }

  list_storage(const list_storage&) = delete;
  list_storage& operator=(const list_storage&) = delete;

  ~list_storage()
    requires std::is_trivially_destructible_v<T>
  = default;
  constexpr ~list_storage() {
    if (std::is_constant_evaluated() && !lacks_placeholders()) std::destroy_at(&array_);
  }

  constexpr T* data() noexcept {
    return default_placeholders || !lacks_placeholders() ? array_.items : nullptr;
  }
  [[nodiscard]] constexpr const T* data() const noexcept {
    return default_placeholders || !lacks_placeholders() ? array_.items : nullptr;
  }

  template <class... Arguments>
  constexpr T& construct(std::size_t index, Arguments&&... arguments) {
    if constexpr (copied_placeholders) {
      // The macro keeps `fill`, with its whole array, out of unoptimised code.
      if (FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED() && !filled_) {
        fill(T(static_cast<Arguments&&>(arguments)...), std::make_index_sequence<Capacity>{});
        return array_.items[index];
      }
    }
    if constexpr (!std::is_trivially_destructible_v<T>) {
      if (std::is_constant_evaluated()) std::destroy_at(array_.items + index);
    }
    return *std::construct_at(array_.items + index, static_cast<Arguments&&>(arguments)...);
  }

  // A plain copy onto a placeholder is an assignment, which takes fewer steps.
  template <class Source>
    requires default_placeholders && plain_copy_of<Source, T>
  constexpr T& construct(std::size_t index, Source&& source) {
    return FOLDSORT_DETAIL_IS_CONSTANT_EVALUATED()
               ? array_.items[index] = static_cast<Source&&>(source)
               : *std::construct_at(array_.items + index, static_cast<Source&&>(source));
  }

  constexpr T& construct(std::size_t index)
    requires needs_braces<T>
  {
    if (std::is_constant_evaluated()) return construct(index, T{});
    return *std::construct_at(array_.items + index);
  }

  // In constant evaluation the element stays on as the placeholder, until its slot is reused.
  constexpr void destroy(std::size_t first, std::size_t last) noexcept {
    if constexpr (!std::is_trivially_destructible_v<T>) {
      if (std::is_constant_evaluated()) return;
      while (last > first) std::destroy_at(array_.items + --last);
    }
  }

  // Whether constant evaluation may copy the whole array in one step, instead of in a loop.
  static constexpr bool copies_at_once =
      std::is_trivially_copy_constructible_v<T> && std::is_trivially_destructible_v<T>;
  constexpr void copy_all(const list_storage& other) noexcept {
    if (other.lacks_placeholders()) return;
    std::construct_at(&array_, other.array_);
    if constexpr (!default_placeholders) filled_ = true;
  }

private:
  // Whether this is constant evaluation and the placeholders are still to come.
  [[nodiscard]] constexpr bool lacks_placeholders() const noexcept {
    if constexpr (default_placeholders) {
      return false;
    } else {
      return std::is_constant_evaluated() && !filled_;
    }
  }

  constexpr void fill_with_defaults() {
    if constexpr (needs_braces<T>) {
      std::construct_at(&array_, empty_braces<array>{});
    } else {
      std::construct_at(&array_);
    }
  }

  template <std::size_t... Nth>
  constexpr void fill(const T& first, std::index_sequence<Nth...>) {
    if constexpr (Capacity != 0) std::construct_at(&array_, array{{(void(Nth), T(first))...}});
    filled_ = true;
  }

  union {
    char raw_;
    array array_;
  };
  // Whether the placeholders exist yet. Only `copied_placeholders` need it, but a data member's
  // type cannot depend on that, since it is worked out at once: T may be a nested class that is not
  // complete until its outer class is.
  FOLDSORT_DETAIL_NO_UNIQUE_ADDRESS std::conditional_t<std::is_scalar_v<T>, nothing, bool>
      filled_{};
};

} // namespace foldsort::detail
