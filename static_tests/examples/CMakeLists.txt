# Each example is a program. It is run with the arguments on its line `// try: ARGUMENTS`, if any.
# It must exit with 0, and print what its line `// prints: REGEX` says, if it has one.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE foldsort_testing)
  foldsort_add_to_subset(example_${name})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})

  file(READ ${source} text)
  set(arguments)
  if(text MATCHES "\n// try: ([^\n]*)")
    separate_arguments(arguments UNIX_COMMAND "${CMAKE_MATCH_1}")
  endif()
  add_test(NAME example.${name} COMMAND example_${name} ${arguments})
  set_tests_properties(example.${name} PROPERTIES LABELS subset)
  if(text MATCHES "\n// prints: ([^\n]*)")
    # A test of its own, since CTest ignores the exit code of one that has a pattern.
    add_test(NAME example.${name}.prints COMMAND example_${name} ${arguments})
    set_tests_properties(example.${name}.prints PROPERTIES
      LABELS subset PASS_REGULAR_EXPRESSION "${CMAKE_MATCH_1}")
  endif()
endforeach()
