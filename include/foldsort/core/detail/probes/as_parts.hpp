// A probe for a key that is ordered by its parts. Each part of the one meets that of the other.
#pragma once

#include <foldsort/core/detail/composite_key.hpp>
#include <foldsort/core/detail/maybe.hpp>
#include <foldsort/core/detail/plan.hpp>

namespace foldsort::detail {

// `forms` has the form of each part that the probe has, or a `maybe` of it.
template <class Comp, class Key, class Forms>
struct as_parts {
  constexpr bool follows(const auto& /*comp*/, const Key& key) const { return side_of(key) < 0; }
  constexpr bool precedes(const auto& /*comp*/, const Key& key) const { return side_of(key) > 0; }

  Forms forms;

private:
  // Negative if the key goes before the probe, and positive if it goes after.
  template <std::size_t Nth = 0>
  constexpr int side_of(const Key& key) const {
    if constexpr (requires { detail::value_in<Nth>(forms); }) {
      if (!detail::is_there(detail::value_in<Nth>(forms))) return 0;
      const auto& probe = detail::present(detail::value_in<Nth>(forms));
      const auto& own = part_path<Nth>{}(key);
      return probe.follows(nth_order<Comp, Key, Nth>{}, own)    ? -1
             : probe.precedes(nth_order<Comp, Key, Nth>{}, own) ? 1
                                                                : side_of<Nth + 1>(key);
    } else {
      return 0;
    }
  }
};

// The Nth part of a probe. One that IsAlone is itself the first part.
template <bool IsAlone, std::size_t Nth, class Probe>
constexpr const auto& part_of_probe(const Probe& probe) {
  return std::conditional_t<IsAlone, part_path<>, part_path<Nth>>{}(probe);
}

template <bool IsAlone, std::size_t Nth, class Probe>
using part_of_probe_t = std::remove_cvref_t<decltype(detail::part_of_probe<IsAlone, Nth>(
    std::declval<const Probe&>()))>;

// A pair, a tuple, a key of `by`, or a first part alone.
template <class Comp, class Key, bool IsAlone, class Indices, class... Forms>
struct as_typed_parts;
template <class Comp, class Key, bool IsAlone, std::size_t... Nth, class... Forms>
struct as_typed_parts<Comp, Key, IsAlone, std::index_sequence<Nth...>, Forms...>
    : as_parts<Comp, Key, parts<Forms...>> {
  constexpr explicit as_typed_parts(const auto& probe)
      : as_typed_parts::as_parts{
            {{static_cast<Forms>(detail::part_of_probe<IsAlone, Nth>(probe))}...}} {}
};

// A braced list. Its type cannot depend on what is in it, so each part has the usual form of its
// key, `Usual::form`. `Usual::listed` is what that part makes of braces of its own.
template <class Comp, class Key, bool NeedsAll, class... Usual>
class as_listed_parts : public as_parts<Comp, Key, parts<maybe<typename Usual::form>...>> {
  using usual_forms = composite_key<false, typename Usual::form...>;
  static constexpr std::size_t size = sizeof...(Usual);

  template <class Probe, std::size_t... Nth>
  static consteval bool each_fits(std::index_sequence<Nth...>) {
    return (std::is_convertible_v<const part_t<Probe, Nth>&, part_t<usual_forms, Nth>> && ...);
  }
  template <class Probe, std::size_t Count = part_count<Probe>>
  static constexpr bool fits = requires {
    requires Count == size || (!NeedsAll && Count != 0 && Count < size);
    requires each_fits<Probe>(std::make_index_sequence<Count>{});
  };
  template <class... Given>
  using list = composite_key<false, const Given&...>;

public:
  constexpr as_listed_parts(const typename Usual::listed&... all) {
    set(list<typename Usual::listed...>{{{all}...}}, std::make_index_sequence<size>{});
  }
  template <class... Given>
    requires fits<list<Given...>> && (!(sizeof...(Given) == 1 && (fits<Given> && ...)))
  constexpr as_listed_parts(const Given&... given) {
    set(list<Given...>{{{given}...}}, std::index_sequence_for<Given...>{});
  }
  template <class Probe>
    requires fits<Probe>
  constexpr as_listed_parts(const Probe& probe) {
    set(probe, std::make_index_sequence<part_count<Probe>>{});
  }
  template <class... Given>
    requires(sizeof...(Given) > size)
  constexpr as_listed_parts(const Given&... /*given*/) {
    static_assert(sizeof...(Given) <= size, "foldsort: the probe has more parts than the key");
  }

private:
  template <class Probe, std::size_t... Nth>
  constexpr void set(const Probe& probe, std::index_sequence<Nth...>) {
    (static_cast<part<Nth, maybe<part_t<usual_forms, Nth>>>&>(this->forms)
         .value.emplace(part_path<Nth>{}(probe)),
     ...);
  }
};

} // namespace foldsort::detail
