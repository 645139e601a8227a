# Programs that start threads, where the compiler and the system allow.
find_package(Threads)
if(NOT CMAKE_USE_PTHREADS_INIT OR CMAKE_CROSSCOMPILING)
  return()
endif()

function(add_threaded_test name)
  add_executable(threads_${name} ${name}.cpp)
  target_link_libraries(threads_${name} PRIVATE foldsort_testing Threads::Threads)
  target_compile_options(threads_${name} PRIVATE ${ARGN})
  target_link_options(threads_${name} PRIVATE ${ARGN})
endfunction()

add_threaded_test(small_stack)
add_test(NAME threads.small_stack COMMAND threads_small_stack)

if(FOLDSORT_SANITIZE)
  # Without address randomisation, which on newer kernels leaves ThreadSanitizer no room.
  set(run setarch --addr-no-randomize $<TARGET_FILE:threads_races>)
  add_threaded_test(races -fsanitize=thread -O2)
  add_test(NAME threads.no_race COMMAND ${run})
  add_test(NAME threads.a_race_is_noticed COMMAND ${run} read_the_written_value)
  set_tests_properties(threads.a_race_is_noticed PROPERTIES PASS_REGULAR_EXPRESSION "data race")
endif()
