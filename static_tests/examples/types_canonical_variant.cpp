// A sum of error types that is one type however it is spelt, so that errors combine as sets do.
// prints: line 3: not a number
#include <foldsort/types/canonical.hpp>

#include <cstdio>
#include <type_traits>
#include <variant>

template <class... Ts>
using one_of = foldsort::types::canonical_t<std::variant<Ts...>>;

template <class... As, class... Bs>
one_of<As..., Bs...> unite(std::variant<As...>, std::variant<Bs...>);

template <class A, class B>
using either = decltype(unite(std::declval<A>(), std::declval<B>()));

struct missing_file {};
struct timeout {};
struct bad_number {
  int line;
};

using read_error = one_of<timeout, missing_file>;
using parse_error = one_of<bad_number, timeout>;
using load_error = either<read_error, parse_error>;

static_assert(std::is_same_v<load_error, either<parse_error, read_error>>);
static_assert(std::is_same_v<load_error, one_of<missing_file, bad_number, timeout>>);
static_assert(std::is_same_v<either<load_error, read_error>, load_error>);

int main() {
  const load_error error = bad_number{3};
  if (const auto* bad = std::get_if<bad_number>(&error))
    std::printf("line %d: not a number\n", bad->line);
}
