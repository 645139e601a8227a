# Tests that need compiler flags of their own, or a look at the object file.
add_library(object_controls OBJECT constants.cpp debug_modes.cpp optimised.cpp)
target_link_libraries(object_controls PRIVATE foldsort_testing)

foreach(level IN ITEMS O0 O2)
  add_test(NAME objects.only_constants.${level}
    COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${FOLDSORT_COMPILE};-${level}" -DNM=${CMAKE_NM}
      -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/constants.cpp -DOBJECT=constants.${level}.o
      -P ${CMAKE_CURRENT_SOURCE_DIR}/only_constants.cmake)
endforeach()

function(add_debug_mode name flag)
  add_test(NAME objects.debug_modes.${name} COMMAND ${FOLDSORT_COMPILE} -O0 ${flag} -fsyntax-only
    ${CMAKE_CURRENT_SOURCE_DIR}/debug_modes.cpp)
endfunction()

add_debug_mode(assertions -D_GLIBCXX_ASSERTIONS)
add_debug_mode(debug -D_GLIBCXX_DEBUG)
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_debug_mode(tenth_of_the_steps -fconstexpr-steps=100000)
endif()

foreach(flag IN ITEMS O2 fsanitize=undefined)
  add_test(NAME objects.optimised.${flag} COMMAND ${FOLDSORT_COMPILE} ${FOLDSORT_WARNINGS} -${flag}
    -c ${CMAKE_CURRENT_SOURCE_DIR}/optimised.cpp -o ${flag}.o)
endforeach()
