# Two units that include everything must link.
add_executable(two_units first_unit.cpp second_unit.cpp under_macros.cpp freestanding.cpp)
set_source_files_properties(freestanding.cpp PROPERTIES COMPILE_OPTIONS -ffreestanding)
target_link_libraries(two_units PRIVATE foldsort_testing)
foldsort_add_to_subset(two_units)
add_test(NAME headers.two_units COMMAND two_units)
set_tests_properties(headers.two_units PROPERTIES LABELS subset)

add_test(NAME headers.includes COMMAND ${CMAKE_COMMAND}
  -DFOLDER=${PROJECT_SOURCE_DIR}/include/foldsort -P ${CMAKE_CURRENT_SOURCE_DIR}/includes.cmake)

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  set(all_errors -ferror-limit=0)
endif()
add_test(NAME headers.module_exports COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${FOLDSORT_COMPILE};${all_errors}"
  -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/module_exports.cmake)

# Each header by itself. Not part of `all`: it is the type check, which .ci/run builds.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include
  ${PROJECT_SOURCE_DIR}/include/*.hpp)
add_library(each_header OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(each_header PRIVATE foldsort_testing)
foreach(header IN LISTS headers)
  file(CONFIGURE OUTPUT ${header}.cpp CONTENT "#include <${header}>\n")
  target_sources(each_header PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${header}.cpp)
endforeach()
