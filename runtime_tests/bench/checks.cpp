// The checks of two vectors at run time, beside what a user would write instead. Each line has the
// case, our nanoseconds, the peer's, and the ratio.
#include <foldsort/check.hpp>

#include "static_tests/support/patterns.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>
#include <vector>

namespace {

constexpr std::size_t length = 10'000;

// CPU time for one call, over enough calls to take 10 ms.
double nanoseconds(const auto& call) {
  for (long calls = 1;; calls *= 4) {
    const std::clock_t start = std::clock();
    for (long i = 0; i != calls; ++i) {
      benchmark::ClobberMemory();
      benchmark::DoNotOptimize(call());
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    if (seconds > 0.01) return 1e9 * seconds / static_cast<double>(calls);
  }
}

void compare(const std::string& name, const auto& ours, const auto& peer) {
  if (ours() != peer()) std::abort();
  double best_ours = 1e18, best_peer = 1e18;
  for (int round = 0; round != 5; ++round) {
    best_ours = std::min(best_ours, nanoseconds(ours));
    best_peer = std::min(best_peer, nanoseconds(peer));
  }
  std::printf("%-52s %10.1f %10.1f %6.2f\n", name.c_str(), best_ours, best_peer,
              best_ours / best_peer);
}

template <class Key, class... Comp>
void run(const std::string& kind, const std::vector<Key>& rows, Comp... comp) {
  for (const std::size_t count : {3U, 10U, 50U}) {
    std::vector<Key> few;
    for (std::size_t i = 0; i != count; ++i)
      few.push_back(rows[(2 * i + 1) * length / (2 * count)]);
    const auto is_listed = [&](const Key& key) {
      return std::find(rows.begin(), rows.end(), key) != rows.end();
    };
    compare(
        "check_subset, " + std::to_string(count) + " " + kind,
        [&] { return foldsort::check_subset(few, rows, comp...); },
        [&] { return std::all_of(few.begin(), few.end(), is_listed); });
  }

  const auto permutation = [&](const char* shape, std::vector<Key> a, std::vector<Key> b) {
    benchmark::DoNotOptimize(&a);
    benchmark::DoNotOptimize(&b);
    compare(
        "check_permutation, " + kind + ", " + shape,
        [&] { return foldsort::check_permutation(a, b, comp...); },
        [&] { return std::is_permutation(a.begin(), a.end(), b.begin(), b.end()); });
  };
  std::vector<Key> rising = rows;
  std::sort(rising.begin(), rising.end());
  std::vector<Key> one_changed = rising;
  one_changed[length / 2] = one_changed[length / 2 + 1];
  permutation("equal", rows, rows);
  permutation("sorted", rising, rising);
  permutation("sorted, one differs", rising, one_changed);
  permutation("other size", rows, {rows.begin() + 1, rows.end()});
  permutation("shuffled", rows, rising);
}

} // namespace

int main() {
  std::vector<int> numbers;
  std::vector<double> reals;
  std::vector<std::string> words;
  for (std::size_t i = 0; i != length; ++i) {
    numbers.push_back(static_cast<int>(support::random_bits(i)));
    reals.push_back(numbers.back());
    words.push_back(std::to_string(support::random_bits(i) >> i % 32));
  }
  run("ints", numbers);
  run("ints by a lambda", numbers, [](int a, int b) { return a < b; });
  run("doubles", reals);
  run("strings", words);
}
