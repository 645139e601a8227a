// A median filter and a task queue, as firmware would write them: no heap anywhere.
// prints: median 512, then run: brake steer log blink
#include <foldsort/core/fixed_list.hpp>
#include <foldsort/sort/nth_element.hpp>
#include <foldsort/sort/stable_sort.hpp>

#include <array>
#include <cstdint>
#include <cstdio>

namespace {

// The length is part of the type, so only the code for nine samples is compiled.
std::uint16_t median(std::array<std::uint16_t, 9> samples) {
  foldsort::nth_element(samples, samples.begin() + 4);
  return samples[4];
}

struct task {
  const char* name;
  int priority;
};

} // namespace

int main() {
  std::printf("median %d, then run:", median({510, 514, 4095, 511, 0, 513, 512, 509, 515}));

  foldsort::fixed_list<task, 16> ready{{"log", 1}, {"brake", 9}, {"blink", 1}, {"steer", 9}};
  foldsort::stable_sort(ready, foldsort::greater, &task::priority); // Ties keep their turn.
  for (const task& next : ready) std::printf(" %s", next.name);
  std::printf("\n");
}
