cmake_minimum_required(VERSION 3.25)

file(READ include/foldsort/core/version.hpp header)
string(REGEX MATCH "MAJOR ([0-9]+).*MINOR ([0-9]+).*PATCH ([0-9]+)" header "${header}")
project(foldsort VERSION ${CMAKE_MATCH_1}.${CMAKE_MATCH_2}.${CMAKE_MATCH_3} LANGUAGES CXX
  DESCRIPTION "Header-only C++20 library that sorts at compile time and without a heap")

add_library(foldsort INTERFACE)
add_library(foldsort::foldsort ALIAS foldsort)
target_compile_features(foldsort INTERFACE cxx_std_20)
target_include_directories(foldsort INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

add_library(foldsort_types INTERFACE)
add_library(foldsort::types ALIAS foldsort_types)
set_target_properties(foldsort_types PROPERTIES EXPORT_NAME types)
target_link_libraries(foldsort_types INTERFACE foldsort::foldsort)
include(.cmake/foldsortTypes.cmake)

option(FOLDSORT_MODULE "Define foldsort::module, for `import foldsort;`" OFF)
if(FOLDSORT_MODULE)
  include(.cmake/foldsortModule.cmake)
  foldsort_detail_add_module(${PROJECT_SOURCE_DIR}/include)
endif()

# Meson configures a subproject as if it were the top level.
if(MESON_PRELOAD_FILE)
  set(PROJECT_IS_TOP_LEVEL OFF)
endif()

option(FOLDSORT_INSTALL "Generate foldsort's install rules" ${PROJECT_IS_TOP_LEVEL})
if(FOLDSORT_INSTALL)
  include(.cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build foldsort's tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    include(static_tests/support/testing.cmake)
    add_subdirectory(static_tests)
    add_subdirectory(runtime_tests)
  endif()
endif()
