// Observes broken preconditions at run time.
#pragma once

#include <foldsort/core/failure.hpp>

#include <string>

namespace support {

// The cause that `action` reports to the failure handler, or "" if it reports none.
template <class Action>
std::string failure_of(Action action) {
  struct failure {
    const char* cause;
  };
  const auto replaced =
      foldsort::set_failure_handler([](const char* cause) { throw failure{cause}; });
  std::string cause;
  try {
    action();
  } catch (const failure& caught) {
    cause = caught.cause;
  }
  foldsort::set_failure_handler(replaced);
  return cause;
}

} // namespace support
