# What the static and the run-time tests share.

option(FOLDSORT_LARGE_TESTS "Also build the tests of the largest tables, which take minutes" OFF)
option(FOLDSORT_SANITIZE "Run the run-time tests under ASan and UBSan" OFF)
option(FOLDSORT_FIRMWARE "Build the Cortex-M images and run them under QEMU" OFF)
option(FOLDSORT_FIRMWARE_RISCV "With FOLDSORT_FIRMWARE, the RISC-V images too" OFF)
option(FOLDSORT_PACKAGE_TESTS "Install the library in every supported way, and use each" OFF)
option(FOLDSORT_WARNINGS_AS_ERRORS "Fail on a warning, as CI does" OFF)
option(FOLDSORT_BENCHMARKS "Build the run-time benchmarks" OFF)
set(FOLDSORT_LEAVE_OUT "" CACHE STRING "A regular expression for test sources that another build covers")

foldsort_detail_find_hana()
if(NOT FOLDSORT_FOUND_HANA)
  message(FATAL_ERROR "The tests need Boost.Hana (Debian: libboost-dev). "
    "Install it, or configure with -DBUILD_TESTING=OFF to use the library alone.")
endif()

if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 20)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(FOLDSORT_WARNINGS -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow)
if(FOLDSORT_WARNINGS_AS_ERRORS)
  list(APPEND FOLDSORT_WARNINGS -Werror)
endif()

add_library(foldsort_testing INTERFACE)
target_link_libraries(foldsort_testing INTERFACE foldsort::types)
target_compile_options(foldsort_testing INTERFACE ${FOLDSORT_WARNINGS})
target_include_directories(foldsort_testing INTERFACE
  ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/generated)

# The compiler as this build calls it, for tests that run it themselves.
separate_arguments(build_flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
set(FOLDSORT_COMPILE ${CMAKE_CXX_COMPILER} ${build_flags} -std=c++${CMAKE_CXX_STANDARD}
  -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR})

get_target_property(hana_folders Boost::headers INTERFACE_INCLUDE_DIRECTORIES)
list(REMOVE_ITEM hana_folders ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM hana_folders PREPEND -isystem)
list(APPEND FOLDSORT_COMPILE ${hana_folders})

# What the second-line compilers build: quick, yet it touches every header. Its tests have the label
# `subset`. Its sources are listed in subset.txt, for compilers whose programs cannot run here.
add_custom_target(subset)
file(WRITE ${PROJECT_BINARY_DIR}/subset.txt "")
function(foldsort_add_to_subset)
  add_dependencies(subset ${ARGV})
  foreach(target IN LISTS ARGV)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
      cmake_path(ABSOLUTE_PATH source)
      file(APPEND ${PROJECT_BINARY_DIR}/subset.txt "${source}\n")
    endforeach()
  endforeach()
endfunction()

# The folders that mirror include/foldsort/.
set(FOLDSORT_PARTS core schemes derive laws sort check table types draw)

# The test sources in one folder. Those named *_large.cpp wait for FOLDSORT_LARGE_TESTS.
function(foldsort_glob_tests out folder)
  cmake_path(APPEND CMAKE_CURRENT_SOURCE_DIR "${folder}" *.cpp OUTPUT_VARIABLE pattern)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${pattern})
  if(NOT FOLDSORT_LARGE_TESTS)
    list(FILTER sources EXCLUDE REGEX "_large\\.cpp$")
  endif()
  if(FOLDSORT_LEAVE_OUT)
    list(FILTER sources EXCLUDE REGEX "${FOLDSORT_LEAVE_OUT}")
  endif()
  set(${out} ${sources} PARENT_SCOPE)
endfunction()

if(FOLDSORT_LARGE_TESTS)
  find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
  execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${Python3_EXECUTABLE}
    ${CMAKE_CURRENT_LIST_DIR}/real_tables.py ${PROJECT_BINARY_DIR}/generated)
endif()
