#define NDEBUG // No check may depend on it.

#include <foldsort/core/failure.hpp>

#include <foldsort/core/fixed_list.hpp>

#include <doctest/doctest.h>

#if __has_include(<sys/wait.h>)
#include <csignal>
#include <string>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

struct ending {
  bool is_fatal;
  std::string standard_error;
};

// How a process ends that overfills a list under this handler.
ending overflow_under(foldsort::failure_handler handler) {
  int ends[2];
  REQUIRE(pipe(ends) == 0);
  const pid_t child = fork();
  if (child == 0) {
    const rlimit no_core_file{0, 0};
    setrlimit(RLIMIT_CORE, &no_core_file);
    for (const int trap : {SIGILL, SIGTRAP, SIGABRT}) std::signal(trap, SIG_DFL);
    dup2(ends[1], STDERR_FILENO);
    foldsort::set_failure_handler(handler);
    foldsort::fixed_list<int, 1>{1}.push_back(2);
    _exit(0);
  }
  close(ends[1]);
  std::string written;
  for (char letter = 0; read(ends[0], &letter, 1) == 1;) written += letter;
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFSIGNALED(status), written};
}

} // namespace

TEST_CASE("a failure traps, unless the handler leaves by another way") {
  CHECK(overflow_under(nullptr).is_fatal);
  CHECK(overflow_under([](const char*) {}).is_fatal);
  CHECK_FALSE(overflow_under([](const char*) { _exit(0); }).is_fatal);
}

TEST_CASE("only the default handler writes the cause") {
  CHECK(overflow_under(nullptr).standard_error.starts_with(
      "foldsort: fixed_list: capacity exceeded\n"));
  CHECK(overflow_under([](const char*) { _exit(0); }).standard_error.empty());
}
#endif

TEST_CASE("set_failure_handler returns the handler that it replaces") {
  const foldsort::failure_handler mine = [](const char*) {};
  const auto replaced = foldsort::set_failure_handler(mine);
  CHECK((foldsort::set_failure_handler(replaced) == mine));
}
