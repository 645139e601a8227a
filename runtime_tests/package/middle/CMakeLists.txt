# A library that links foldsort::types, and exports itself.
cmake_minimum_required(VERSION 3.25)
project(middle LANGUAGES CXX)
add_subdirectory(${FOLDSORT} foldsort)

add_library(middle INTERFACE)
target_link_libraries(middle INTERFACE foldsort::types)

install(TARGETS middle EXPORT middleTargets)
export(EXPORT middleTargets NAMESPACE middle::)
install(EXPORT middleTargets NAMESPACE middle:: DESTINATION share/cmake/middle)
install(FILES middleConfig.cmake DESTINATION share/cmake/middle)
