// A table may end in a row whose key is null. It comes first, and only null finds it.
#include <foldsort/table.hpp>

#include <string_view>

namespace {

using namespace foldsort;

struct option {
  const char* name;
  int code;
};
constexpr option options[]{{"Verbose", 1}, {"all", 2}, {nullptr, 0}};

template <auto Comp>
constexpr bool keeps_null_apart() {
  const auto& index = index_v<options, Comp, &option::name>;
  const char* const null = nullptr;
  return &index[0] == &options[2] && index.get_if(null) == &options[2] &&
         index.get_if(nullptr) == &options[2] && !index.contains("") &&
         !index.contains(std::string_view()) && index.lower_bound("") == index.begin() + 1;
}
static_assert(keeps_null_apart<less>());
static_assert(keeps_null_apart<case_insensitive_less>());
static_assert(index_v<options, case_insensitive_less, &option::name>.at("ALL").code == 2);

} // namespace
