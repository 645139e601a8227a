# Tests that need compiler flags of their own, or a look at the object file.
add_library(object_controls OBJECT constants.cpp debug_modes.cpp optimised.cpp other_target.cpp)
target_link_libraries(object_controls PRIVATE foldsort_testing)

function(expect_only_constants name count)
  foreach(level IN ITEMS O0 O2)
    add_test(NAME objects.only_${name}.${level}
      COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${FOLDSORT_COMPILE};-${level}" -DNM=${CMAKE_NM}
        -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp -DOBJECT=${name}.${level}.o -DCOUNT=${count} ${ARGN}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/only_constants.cmake)
  endforeach()
endfunction()

expect_only_constants(constants 5)
expect_only_constants(sorted_once 1 -DHAS_VIEW=ON)

add_executable(view_across_files sorted_once.cpp searched_elsewhere.cpp)
target_link_libraries(view_across_files PRIVATE foldsort_testing)
add_test(NAME objects.view_across_files COMMAND view_across_files)

if(UNIX AND NOT CMAKE_CROSSCOMPILING)
  add_library(hidden_library SHARED hidden_library.cpp)
  add_executable(handler_across_libraries handler_across_libraries.cpp)
  target_link_libraries(hidden_library PUBLIC foldsort_testing)
  target_link_libraries(handler_across_libraries PRIVATE hidden_library)
  set_target_properties(hidden_library handler_across_libraries PROPERTIES
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  add_test(NAME objects.handler_across_libraries COMMAND handler_across_libraries)
  if(CMAKE_CXX_COMPILER_ID MATCHES Clang) # Its link-time optimiser would give each a copy.
    set_property(TARGET hidden_library handler_across_libraries APPEND PROPERTY COMPILE_OPTIONS -O2 -flto)
    set_property(TARGET hidden_library handler_across_libraries APPEND PROPERTY LINK_OPTIONS -O2 -flto)
  endif()
  # glibc never unloads a library that has a symbol of the kind `u`.
  add_test(NAME objects.library_can_be_unloaded
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DFILE=$<TARGET_FILE:hidden_library> "-DABSENT= u "
      -P ${PROJECT_SOURCE_DIR}/runtime_tests/codegen/check_symbols.cmake)
endif()

function(add_debug_mode name flag)
  add_test(NAME objects.debug_modes.${name} COMMAND ${FOLDSORT_COMPILE} -O0 ${flag} -fsyntax-only
    ${CMAKE_CURRENT_SOURCE_DIR}/debug_modes.cpp)
endfunction()

add_debug_mode(assertions -D_GLIBCXX_ASSERTIONS)
add_debug_mode(debug -D_GLIBCXX_DEBUG)
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_debug_mode(tenth_of_the_steps -fconstexpr-steps=100000)
  # MSVC's budget, with the portions that it would be given.
  add_test(NAME objects.small_budget COMMAND ${FOLDSORT_COMPILE} -fconstexpr-steps=100000
    -DFOLDSORT_DETAIL_SMALL_BUDGET=1 -fsyntax-only ${CMAKE_CURRENT_SOURCE_DIR}/small_budget.cpp)
endif()

set(pickier_warnings -Wformat=2 -Wfloat-equal -Wcast-align -Wdouble-promotion)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  list(APPEND pickier_warnings -Wlarger-than=65536)
endif()
foreach(flag IN ITEMS O2 fsanitize=undefined)
  add_test(NAME objects.optimised.${flag}
    COMMAND ${FOLDSORT_COMPILE} ${FOLDSORT_WARNINGS} ${pickier_warnings} -${flag}
    -c ${CMAKE_CURRENT_SOURCE_DIR}/optimised.cpp -o ${flag}.o)
endforeach()

add_test(NAME objects.packed_entities
  COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${FOLDSORT_COMPILE}" -DOBJDUMP=${CMAKE_OBJDUMP}
    -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/packed_entities.cpp
    -P ${CMAKE_CURRENT_SOURCE_DIR}/packed_entities.cmake)
