// A shared library that hides all its symbols but one, and breaks a precondition.
#include <foldsort/core/fixed_list.hpp>

[[gnu::visibility("default")]] int first_of_none() {
  return foldsort::fixed_list<int, 1>{}.front();
}
