// Runs the firmware of controller/with_foldsort.hpp on the host. runtime_tests/firmware/ runs it on
// a Cortex-M4, beside controller/by_hand.hpp.
// prints: command 3, signal 2, 31.9 degrees, tasks 8 7 9
#include "controller/with_foldsort.hpp"

#include <cstdio>

int main() {
  using namespace controller::with_foldsort;
  std::printf("command %d, ", static_cast<int>(command_named("start")));
  std::printf("signal %d, ", static_cast<int>(signal_of(0x1A0)));

  controller::samples window{1440, 1444, 4095, 1441, 0, 1446, 1443, 1439, 1447};
  const int tenths = temperature_at(median_of(window));
  std::printf("%d.%d degrees, tasks", tenths / 10, tenths % 10);

  schedule({.due = 20, .task = 7});
  schedule({.due = 10, .task = 8});
  schedule({.due = 20, .task = 9});
  while (const unsigned task = task_due_at(25)) std::printf(" %u", task);
  std::printf("\n");
}
