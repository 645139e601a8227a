// types::sort carries the run-time members of a tuple along.
#include <foldsort/types/keys.hpp>
#include <foldsort/types/sort.hpp>

#include <boost/hana/ext/std/tuple.hpp>
#include <doctest/doctest.h>

#include <memory>
#include <string>
#include <tuple>
#include <utility>

namespace {

namespace hana = boost::hana;
namespace types = foldsort::types;

template <int Rank, class T>
struct ranked {
  static constexpr auto rank = hana::int_c<Rank>;
  T value;
};

template <int Rank, class T>
ranked<Rank, T> at_rank(T value) {
  return {std::move(value)};
}

constexpr auto by_rank = hana::ordering([](const auto& x) { return x.rank; });
constexpr auto lower_rank = [](const auto& a, const auto& b) { return a.rank < b.rank; };

// Empty, but not a mere tag: it must be copied or moved like anything else.
struct counted {
  static constexpr auto rank = hana::int_c<0>;
  static inline int copies = 0;
  static inline int moves = 0;

  counted() = default;
  counted(const counted&) { ++copies; }
  counted(counted&&) noexcept { ++moves; }
};

} // namespace

TEST_CASE("values follow their keys, and an lvalue is left as it was") {
  const std::string text(100, 'x');
  auto xs = hana::make_tuple(at_rank<3>(text), at_rank<1>(7), at_rank<2>(0.5));
  const auto sorted = types::sort(xs, by_rank);
  CHECK(hana::at_c<0>(sorted).value == 7);
  CHECK(hana::at_c<1>(sorted).value == 0.5);
  CHECK(hana::at_c<2>(sorted).value == text);
  CHECK(hana::at_c<0>(xs).value == text);
}

TEST_CASE("members of one type keep their order") {
  const auto xs = hana::make_basic_tuple(at_rank<1>('a'), at_rank<0>('b'), at_rank<1>('c'),
                                         at_rank<0>('d'), at_rank<1>('e'));
  const auto spell = [](auto... x) { return std::string{x.value...}; };
  CHECK(hana::unpack(types::sort(xs, by_rank), spell) == "bdace");
  CHECK(hana::unpack(types::sort(xs, lower_rank), spell) == "bdace");
}

TEST_CASE("move-only members are moved, by each form of the call") {
  const auto check = [](auto sort) {
    auto xs = hana::make_tuple(at_rank<2>(std::make_unique<int>(2)),
                               at_rank<1>(std::make_unique<int>(1)));
    const int* const second = hana::at_c<1>(xs).value.get();
    const auto sorted = sort(std::move(xs));
    CHECK(hana::at_c<0>(sorted).value.get() == second);
    CHECK(*hana::at_c<1>(sorted).value == 2);
  };
  check([](auto&& xs) { return types::sort(std::forward<decltype(xs)>(xs), lower_rank); });
  check([](auto&& xs) { return types::sort.by(by_rank, std::forward<decltype(xs)>(xs)); });
  check(types::sort.by(by_rank));
}

TEST_CASE("each member is copied or moved exactly once") {
  hana::tuple<counted, counted> xs;
  counted::copies = counted::moves = 0;
  static_cast<void>(types::sort(xs, by_rank));
  CHECK(counted::copies == 2);
  CHECK(counted::moves == 0);
  static_cast<void>(types::sort(std::move(xs), by_rank));
  CHECK(counted::copies == 2);
  CHECK(counted::moves == 2);
}

TEST_CASE("a std::tuple comes back as one, and references as copies") {
  double wide = 1.5;
  char narrow = 'n';
  const auto sorted = types::sort(std::tie(wide, narrow), hana::ordering(hana::sizeof_));
  static_assert(std::is_same_v<decltype(sorted), const std::tuple<char, double>>);
  CHECK(std::get<0>(sorted) == 'n');
  CHECK(std::get<1>(sorted) == 1.5);
}

TEST_CASE("a name can be read at run time") {
  CHECK(std::string(types::name(hana::type_c<unsigned char>)) == "unsigned char");
}
