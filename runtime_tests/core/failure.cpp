#define NDEBUG // No check may depend on it.

#include <foldsort/core/failure.hpp>
#include <foldsort/core/fixed_list.hpp>

#include <doctest/doctest.h>

#if __has_include(<sys/wait.h>)
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

// Whether a process that overfills a list under this handler dies of a signal.
bool overflow_is_fatal(foldsort::failure_handler handler) {
  const pid_t child = fork();
  if (child == 0) {
    const rlimit no_core_file{0, 0};
    setrlimit(RLIMIT_CORE, &no_core_file);
    for (const int trap : {SIGILL, SIGTRAP, SIGABRT}) std::signal(trap, SIG_DFL);
    foldsort::set_failure_handler(handler);
    foldsort::fixed_list<int, 1>{1}.push_back(2);
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  return WIFSIGNALED(status);
}

} // namespace

TEST_CASE("a failure traps, unless the handler leaves by another way") {
  CHECK(overflow_is_fatal(nullptr));
  CHECK(overflow_is_fatal([](const char*) {}));
  CHECK_FALSE(overflow_is_fatal([](const char*) { _exit(0); }));
}
#endif

TEST_CASE("set_failure_handler returns the handler that it replaces") {
  const foldsort::failure_handler mine = [](const char*) {};
  const auto replaced = foldsort::set_failure_handler(mine);
  CHECK((foldsort::set_failure_handler(replaced) == mine));
}
