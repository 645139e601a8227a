# The other files here each need a toolchain of their own, and are stages of .ci/run.
add_library(any_word_size OBJECT any_word_size.cpp)
target_link_libraries(any_word_size PRIVATE foldsort_testing)
foldsort_add_to_subset(any_word_size)

# Not with the everyday tests, since each header must be read once more.
add_custom_target(each_header_as_cxx17 VERBATIM COMMAND ${CMAKE_COMMAND}
  "-DCOMPILE=${FOLDSORT_COMPILE}" -DROOT=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/as_cxx17.cmake)
