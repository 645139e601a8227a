// A probe for a key of several parts. It meets the key column by column, however either is nested.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/plan.hpp>
#include <foldsort/table/detail/probes/wanted.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace foldsort::detail {

// What is wanted of the first few columns of a plan.
template <class Plan>
struct prefix {
  prefix() = default;
  template <class Surplus>
  constexpr explicit prefix(const Surplus& /*first*/, const auto&... /*others*/) {
    static_assert(sizeof(Surplus) == 0, "foldsort: the probe has more parts than the key");
  }
  [[nodiscard]] constexpr int side(const auto& /*key*/) const { return 0; }
};

template <class First, class... Rest>
class prefix<plan<First, Rest...>> {
  using head = wanted<typename First::order, typename First::value>;
  using tail = prefix<plan<Rest...>>;

public:
  constexpr prefix() : absent_() {}
  template <class Given, class... Others>
    requires std::is_constructible_v<head, const Given&> &&
                 std::is_constructible_v<tail, const Others&...>
  constexpr explicit prefix(const Given& given, const Others&... others)
      : is_given_(true), head_(given), tail_(others...) {}
  constexpr ~prefix() {
    if (is_given_) head_.~head();
  }

  [[nodiscard]] constexpr int side(const auto& key) const {
    if (!is_given_) return 0;
    const int sign = head_.side(typename First::path{}(key));
    return sign != 0 ? sign : tail_.side(key);
  }

private:
  bool is_given_ = false; // Not std::optional, whose header every user would pay for.
  union {
    char absent_;
    head head_;
  };
  tail tail_;
};

// The values in a braced list, as one key.
template <class... Given>
using listed_parts = composite_key<false, const Given&...>;

// Whether a probe with the columns of Given will do for a key with those of Plan.
template <class Plan, bool Whole, class Given>
inline constexpr bool fits_columns = false;
template <class Plan, bool Whole, class... Given>
inline constexpr bool fits_columns<Plan, Whole, plan<Given...>> =
    (!Whole || sizeof...(Given) == Plan::size) &&
    std::is_constructible_v<prefix<Plan>, const typename Given::value&...>;

// An array would decay to a bare pointer as readily as it binds to its own type, and lose its
// bound.
template <class Pointer>
struct second_best {
  constexpr second_best(Pointer given = nullptr) : pointer(given) {}
  constexpr operator const Pointer&() const { return pointer; }
  Pointer pointer;
};

template <class Part>
using own_part = std::conditional_t<std::is_pointer_v<Part>, second_best<Part>, Part>;

// A map wants the Whole key, where an index takes its first few parts as well.
template <class Comp, class Key, bool Whole, class = std::make_index_sequence<part_count<Key>>>
class parts_probe;

template <class Comp, class Key, bool Whole, std::size_t... Nth>
class parts_probe<Comp, Key, Whole, std::index_sequence<Nth...>> {
  using columns = plan_for<Comp, Key>;

public:
  template <class... Given>
    requires(sizeof...(Given) != 0) &&
            fits_columns<columns, Whole, plan_for<less_fn, listed_parts<Given...>>>
  constexpr parts_probe(const Given&... given)
      : wanted_(read(listed_parts<Given...>{{{given}...}})) {}

  // For a list in which a part is itself braced, and so has no type to deduce.
  constexpr parts_probe(const own_part<part_t<Key, Nth>>&... own)
      : wanted_(read(
            listed_parts<part_t<Key, Nth>...>{{{static_cast<const part_t<Key, Nth>&>(own)}...}})) {}

  parts_probe()
    requires(!Whole)
  = default;
  constexpr parts_probe(const Key& key = {})
    requires Whole
      : wanted_(read(key)) {}

  [[nodiscard]] constexpr int side(const Key& key) const { return wanted_.side(key); }

private:
  template <class Probe>
  static constexpr prefix<columns> read(const Probe& probe) {
    return [&]<class... Given>(plan<Given...>) {
      return prefix<columns>(typename Given::path{}(probe)...);
    }(plan_for<less_fn, Probe>{});
  }

  prefix<columns> wanted_;
};

} // namespace foldsort::detail
