# Compiling is the test: each part is an object library that nothing links.
foreach(part IN LISTS FOLDSORT_PARTS)
  foldsort_glob_tests(sources ${part})
  if(sources)
    add_library(static_${part} OBJECT ${sources})
    target_link_libraries(static_${part} PRIVATE foldsort_testing)
  endif()
endforeach()

foldsort_add_to_subset(static_core static_schemes static_laws static_check static_table static_sort)

add_subdirectory(docs)
add_subdirectory(examples)
add_subdirectory(headers)
add_subdirectory(must_fail)
add_subdirectory(objects)
add_subdirectory(toolchains)
