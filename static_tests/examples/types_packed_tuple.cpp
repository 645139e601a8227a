// A tuple that stores its members by falling alignment, and is still indexed as it was declared.
// prints: a 2.5 b 41 5 in 16 bytes
#include <foldsort/types/keys.hpp>
#include <foldsort/types/sorted.hpp>

#include <cstddef>
#include <cstdio>
#include <tuple>
#include <utility>

namespace types = foldsort::types;

template <class... Ts>
class packed_tuple {
  using declared = std::tuple<Ts...>;
  using stored = types::sorted_t<declared, types::alignment, foldsort::greater>;
  using order = types::argsort_t<declared, types::alignment, foldsort::greater>;

public:
  constexpr explicit packed_tuple(Ts... values)
      : members_(store(std::forward_as_tuple(std::move(values)...), order{})) {}

  template <std::size_t Index>
  constexpr auto& get() {
    return std::get<slot_of(Index, order{})>(members_);
  }

private:
  template <std::size_t... Declared>
  static constexpr stored store(std::tuple<Ts&&...> values, std::index_sequence<Declared...>) {
    return stored{std::move(std::get<Declared>(values))...};
  }

  // The inverse of the permutation.
  template <std::size_t... Declared>
  static constexpr std::size_t slot_of(std::size_t index, std::index_sequence<Declared...>) {
    constexpr std::size_t declared_index[] = {Declared...};
    std::size_t slot = 0;
    while (declared_index[slot] != index) ++slot;
    return slot;
  }

  stored members_;
};

int main() {
  packed_tuple<char, double, char, int, short> row('a', 2.5, 'b', 40, 5);
  static_assert(sizeof row < sizeof(std::tuple<char, double, char, int, short>));

  ++row.get<3>();
  std::printf("%c %.1f %c %d %d in %zu bytes\n", row.get<0>(), row.get<1>(), row.get<2>(),
              row.get<3>(), row.get<4>(), sizeof row);
}
