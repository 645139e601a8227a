// The handler that the program installs is the one that hidden_library.cpp calls.
#include <foldsort/core/failure.hpp>

#include <cstdlib>

[[gnu::visibility("default")]] int first_of_none();

int main() {
  foldsort::set_failure_handler([](const char* /*cause*/) { std::_Exit(0); });
  first_of_none();
  return 1;
}
