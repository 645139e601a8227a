# Makes an object library of every ```cpp block of the pages, each a translation unit of its own.
# A block that begins `// NAME.hpp` or `// NAME.cpp` is that file. One that includes <meta> is only
# listed, in reflection_samples.txt, for a compiler that has reflection.
file(WRITE ${PROJECT_BINARY_DIR}/reflection_samples.txt "")
function(add_samples target)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  add_library(${target} OBJECT)
  target_link_libraries(${target} PRIVATE foldsort_testing)
  target_compile_options(${target} PRIVATE -Wno-unused)
  foreach(page IN LISTS ARGN)
    file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${page})
    string(MAKE_C_IDENTIFIER ${name} name)
    file(READ ${page} rest)
    set(number 0)
    while(rest MATCHES "```cpp\n(.*)")
      math(EXPR number "${number} + 1")
      string(FIND "${CMAKE_MATCH_1}" "```" end)
      string(SUBSTRING "${CMAKE_MATCH_1}" 0 ${end} sample)
      string(SUBSTRING "${CMAKE_MATCH_1}" ${end} -1 rest)
      set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}_${number}.cpp)
      if(sample MATCHES "^// ([a-z_]+\\.[hc]pp)\n")
        set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}/${CMAKE_MATCH_1})
      endif()
      file(CONFIGURE OUTPUT ${source} CONTENT "@sample@" @ONLY)
      if(sample MATCHES "#include <meta>")
        file(APPEND ${PROJECT_BINARY_DIR}/reflection_samples.txt "${source}\n")
      elseif(sample MATCHES "^// [a-z_]+\\.cpp\n") # Apart from the rest, since it need not suit a header.
        add_library(${name}_${number} OBJECT ${source})
        target_link_libraries(${name}_${number} PRIVATE foldsort_testing)
        add_dependencies(${target} ${name}_${number})
      elseif(source MATCHES "\\.cpp$")
        target_sources(${target} PRIVATE ${source})
      endif()
    endwhile()
  endforeach()
endfunction()

file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
add_samples(doc_samples ${pages} ${PROJECT_SOURCE_DIR}/README.md)

add_library(readme_sample OBJECT ${CMAKE_CURRENT_BINARY_DIR}/README_md_1.cpp)
target_link_libraries(readme_sample PRIVATE foldsort_testing)
foldsort_add_to_subset(readme_sample)

# For compilers that CMake does not drive.
get_target_property(samples doc_samples SOURCES)
list(JOIN samples "\n" samples)
file(WRITE ${PROJECT_BINARY_DIR}/samples.txt "${samples}\n")

# A sample can be pasted into a header if it defines no symbol that a second copy would clash with.
add_test(NAME docs.samples_suit_a_header
  COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} "-DFILE=$<TARGET_OBJECTS:doc_samples>"
    "-DABSENT=^[0-9a-f]+ [TDRB] ([^m]|m[^a]|ma[^i]|mai[^n]|main.)"
    -P ${PROJECT_SOURCE_DIR}/runtime_tests/codegen/check_symbols.cmake)
