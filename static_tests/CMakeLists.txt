# Compiling is the test: each part is an object library that nothing links.
foreach(part IN LISTS FOLDSORT_PARTS)
  foldsort_glob_tests(sources ${part})
  if(sources)
    add_library(static_${part} OBJECT ${sources})
    target_link_libraries(static_${part} PRIVATE foldsort_testing)
  endif()
endforeach()

# What the second-line compilers build: quick, yet it touches every header. Its tests have the label
# `subset`, and the folders below add to it.
add_custom_target(subset)
add_dependencies(subset static_core static_check static_table static_sort)

add_subdirectory(docs)
add_subdirectory(examples)
add_subdirectory(headers)
add_subdirectory(must_fail)
add_subdirectory(objects)
