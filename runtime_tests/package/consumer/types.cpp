#include <foldsort/types.hpp>

#include <tuple>
#include <type_traits>

using by_size = foldsort::types::sorted_t<std::tuple<double, char>, boost::hana::sizeof_>;
static_assert(std::is_same_v<by_size, std::tuple<char, double>>);

int main() { return 0; }

#if defined(EXPECTS_OWN_BOOST) && !defined(HAS_OWN_BOOST)
#error "foldsort::types did not bring the project's own Boost"
#endif
