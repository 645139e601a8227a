# A file here compiles as it stands, and holds cases that must not:
#
#   #ifdef NAME_OF_THE_CASE
#   // expect: REGEX      one or more; each must match one of the compiler's messages
#   ...
#   #endif
#
# What stands under `#ifndef IN_A_CASE` is compiled just once, and not again for each case.
# A line `// each of: MACRO...` has each case of the file compiled once with each of those macros.
foldsort_glob_tests(sources "")
add_library(must_fail_controls OBJECT ${sources})
target_link_libraries(must_fail_controls PRIVATE foldsort_testing)

foreach(source IN LISTS sources)
  cmake_path(GET source STEM file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(STRINGS ${source} cases REGEX "^#ifdef [A-Z0-9_]+$")
  list(TRANSFORM cases REPLACE "^#ifdef " "")
  file(STRINGS ${source} variants REGEX "^// each of: ")
  string(REGEX REPLACE ";?// each of:" "" variants "${variants}")
  string(STRIP "${variants}" variants)
  foreach(case IN LISTS cases)
    string(TOLOWER ${case} name)
    add_test(NAME must_fail.${file}.${name}
      COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${FOLDSORT_COMPILE}" -DSOURCE=${source} -DCASE=${case}
        "-DVARIANTS=${variants}" -DROOT=${PROJECT_SOURCE_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER_ID}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_error.cmake)
  endforeach()
endforeach()
