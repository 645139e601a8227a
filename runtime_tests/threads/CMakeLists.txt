# Programs that start threads, where the compiler and the system allow.
find_package(Threads)
if(NOT CMAKE_USE_PTHREADS_INIT OR CMAKE_CROSSCOMPILING)
  return()
endif()

function(add_threaded_test name source)
  add_executable(threads_${name} ${source})
  target_link_libraries(threads_${name} PRIVATE foldsort_testing Threads::Threads)
  target_compile_options(threads_${name} PRIVATE ${ARGN})
  target_link_options(threads_${name} PRIVATE ${ARGN})
endfunction()

add_threaded_test(small_stack small_stack.cpp)
add_test(NAME threads.small_stack COMMAND threads_small_stack)

if(FOLDSORT_SANITIZE)
  # The optimiser deletes some stray reads, and only it can take the shortcut for constant tables.
  foreach(level IN ITEMS O0 O2)
    add_threaded_test(races_${level} races.cpp -fsanitize=thread -${level})
    # Without address randomisation, which on newer kernels leaves ThreadSanitizer no room.
    set(run setarch --addr-no-randomize $<TARGET_FILE:threads_races_${level}>)
    add_test(NAME threads.no_race.${level} COMMAND ${run})
    add_test(NAME threads.a_race_is_noticed.${level} COMMAND ${run} read_the_written_value)
    set_tests_properties(threads.a_race_is_noticed.${level} PROPERTIES
      PASS_REGULAR_EXPRESSION "data race")
  endforeach()
endif()
