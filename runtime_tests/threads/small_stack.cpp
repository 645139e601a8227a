// A large set is built at run time, directory and all, on a thread with 128 KiB of stack.
#include "static_tests/support/patterns.hpp"

#include <foldsort/table.hpp>

#include <pthread.h>

#include <array>
#include <cstddef>
#include <cstdint>

namespace {

struct counted {
  std::uint32_t number;
};
std::size_t keys_read = 0;

} // namespace

template <>
struct foldsort::sort_key<counted> {
  std::uint32_t operator()(counted key) const {
    ++keys_read;
    return key.number;
  }
};

namespace {

template <class Key, std::size_t N>
const auto& random_set() {
  static std::array<Key, N> keys;
  for (std::size_t i = 0; i != N; ++i)
    keys[i] = Key{static_cast<std::uint32_t>(support::random_bits(i) << 15U | i << 1U)};
  static const auto set = foldsort::make_set(keys);
  return set;
}

bool finds_its_keys() {
  const auto& set = random_set<std::uint32_t, 16'384>();
  for (const std::uint32_t& key : set)
    if (set.find(key) != &key || set.contains(key + 1)) return false;
  return true;
}

// Bisection would read at least ten keys for each lookup, and the directory reads five.
template <std::size_t N>
bool has_its_directory() {
  const auto& set = random_set<counted, N>();
  keys_read = 0;
  for (const counted& key : set)
    if (set.find(key) != &key) return false;
  return keys_read <= 5 * N;
}

bool is_right = false;

void* build_and_search(void* /*nothing*/) {
  is_right = finds_its_keys() && has_its_directory<128>() && has_its_directory<129>();
  return nullptr;
}

} // namespace

int main() {
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes) != 0 ||
      pthread_attr_setstacksize(&attributes, std::size_t{128} * 1024) != 0 ||
      pthread_create(&thread, &attributes, build_and_search, nullptr) != 0 ||
      pthread_join(thread, nullptr) != 0)
    return 2;
  return is_right ? 0 : 1;
}
