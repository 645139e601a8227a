cmake_minimum_required(VERSION 3.25)
project(foldsort VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Sorting at compile time and without a heap")

add_library(foldsort INTERFACE)
add_library(foldsort::foldsort ALIAS foldsort)
target_compile_features(foldsort INTERFACE cxx_std_20)
target_include_directories(foldsort INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build foldsort's tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    include(static_tests/support/testing.cmake)
    add_subdirectory(static_tests)
    add_subdirectory(runtime_tests)
  endif()
endif()
