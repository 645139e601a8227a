include(CMakeFindDependencyMacro)
find_dependency(foldsort CONFIG)
include(${CMAKE_CURRENT_LIST_DIR}/middleTargets.cmake)
