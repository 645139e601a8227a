# The oracle holds every number as a long double, which must have room for 64 bits of an integer.
include(CheckTypeSize)
check_type_size("long double" FOLDSORT_LONG_DOUBLE LANGUAGE CXX)
if(FOLDSORT_LONG_DOUBLE LESS_EQUAL 8)
  message(STATUS "foldsort: long double is too narrow for the test of combinations")
  return()
endif()

foldsort_glob_tests(sources "")
add_executable(runtime_combinations ${sources})
target_link_libraries(runtime_combinations PRIVATE runtime_main)
add_test(NAME runtime.combinations COMMAND runtime_combinations)
