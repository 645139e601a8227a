# Each example is a program. One that has a line `// prints: REGEX` is run, with the arguments on
# its line `// try: ARGUMENTS`, and must print that; any other must exit with 0.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE foldsort_testing)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})

  file(READ ${source} text)
  set(arguments)
  if(text MATCHES "\n// try: ([^\n]*)")
    separate_arguments(arguments UNIX_COMMAND "${CMAKE_MATCH_1}")
  endif()
  add_test(NAME example.${name} COMMAND example_${name} ${arguments})
  if(text MATCHES "\n// prints: ([^\n]*)")
    set_tests_properties(example.${name} PROPERTIES PASS_REGULAR_EXPRESSION "${CMAKE_MATCH_1}")
  endif()
endforeach()
