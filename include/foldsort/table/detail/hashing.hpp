// Builds the directory of some rows whose order is known.
#pragma once

#include <foldsort/core/detail/invoke.hpp>
#include <foldsort/core/detail/loop.hpp>
#include <foldsort/core/detail/natural_order.hpp>
#include <foldsort/core/detail/row_order.hpp>
#include <foldsort/sort/constant/pieces.hpp>
#include <foldsort/table/detail/directory.hpp>
#include <foldsort/table/detail/text_hash.hpp>
#include <foldsort/table/detail/view_of.hpp>

#include <cstddef>
#include <cstdint>

namespace foldsort::detail {

template <std::size_t Count, class Comp, class Rows, class Order, class Proj>
constexpr auto hash_rows(Rows rows, const Order& order, std::size_t first, Proj proj) {
  constant::array_of<std::uint32_t, Count> hashes{};
  FOLDSORT_DETAIL_FOR(i, Count,
                      hashes.at[i] = detail::hash_text<folds_case<Comp>>(
                          detail::letters_of(detail::invoke(proj, rows[order.at[first + i]]))));
  return hashes;
}

// The directory of a constant table, in as many evaluations as it takes.
template <class Job, class Order, class Key = typename Job::key>
struct directory_of {
  using type = directory_for<Key, typename Job::comp_type, Job::size>;

  template <std::size_t Count>
  static constexpr auto make(std::size_t first) {
    return detail::hash_rows<Count, typename Job::comp_type>(Job::rows, Order::value, first,
                                                             Job::proj);
  }

  static constexpr type build() {
    if constexpr (std::is_same_v<type, no_directory>) {
      return {};
    } else {
      return type(constant::tabulate<directory_of, Job::size, constant::portion(2048)>());
    }
  }
};

template <class Job, class Order, class Key = typename Job::key>
struct built_directory {
  static constexpr auto value = directory_of<Job, Order, Key>::build();
};

} // namespace foldsort::detail
