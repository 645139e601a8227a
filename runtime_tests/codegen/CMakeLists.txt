# What the in-place sorts leave in an object file at -O0, where nothing is optimised away.

# Compiles SOURCE with FLAGS. Some symbol must match each of PRESENT, and none may match ABSENT.
function(add_symbol_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "SOURCE;ABSENT" "FLAGS;PRESENT")
  set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
  set(compile ${FOLDSORT_COMPILE} -O0 -UFOLDSORT_PORTABLE -fno-sanitize=all ${arg_FLAGS}
    -c ${CMAKE_CURRENT_SOURCE_DIR}/${arg_SOURCE} -o ${object})
  add_test(NAME codegen.${name}
    COMMAND ${CMAKE_COMMAND} "-DCOMPILE=${compile}" -DNM=${CMAKE_NM} -DFILE=${object}
      "-DPRESENT=${arg_PRESENT}" "-DABSENT=${arg_ABSENT}"
      -P ${CMAKE_CURRENT_SOURCE_DIR}/check_symbols.cmake)
endfunction()

include(symbols.cmake)
set(large_kernels "runtime::(partition|heapsort|heap_select|merge_sort|compact_heapsort|compact_partial_sort)<")

add_symbol_test(speed_path_needs_no_runtime SOURCE every_algorithm.cpp
  PRESENT "runtime::partition<" "runtime::merge_sort<" ABSENT "${HEAP_OR_EXCEPTIONS}")
add_symbol_test(size_path_needs_no_runtime SOURCE every_algorithm.cpp
  FLAGS -DFOLDSORT_OPTIMIZE_SIZE=1
  PRESENT "runtime::compact_heapsort<" ABSENT "${HEAP_OR_EXCEPTIONS}|runtime::partition<")
add_symbol_test(speed_path_emits_only_small_sorts SOURCE short_ranges.cpp
  PRESENT "runtime::unrolled_network_sort<" ABSENT "${large_kernels}")
add_symbol_test(size_path_emits_only_small_sorts SOURCE short_ranges.cpp
  FLAGS -DFOLDSORT_OPTIMIZE_SIZE=1
  PRESENT "runtime::compact_insertion_sort<" ABSENT "${large_kernels}|network")

foreach(level IN ITEMS O2 O3)
  add_test(NAME codegen.short_arrays_raise_no_warning.${level}
    COMMAND ${FOLDSORT_COMPILE} -${level} -UFOLDSORT_PORTABLE -fno-sanitize=all ${FOLDSORT_WARNINGS} -Werror
      -c ${CMAKE_CURRENT_SOURCE_DIR}/short_arrays.cpp -o short_arrays.${level}.o)
endforeach()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(frame_limit -Wstack-usage=1024)
else()
  set(frame_limit -Wframe-larger-than=1024)
endif()
foreach(level IN ITEMS O0 Os)
  add_test(NAME codegen.no_second_list_on_the_stack.${level}
    COMMAND ${FOLDSORT_COMPILE} -${level} -UFOLDSORT_PORTABLE -fno-sanitize=all ${frame_limit} -Werror
      -c ${CMAKE_CURRENT_SOURCE_DIR}/list_frames.cpp -o list_frames.${level}.o)
endforeach()

add_executable(mixed_paths mixed_paths.cpp mixed_paths_size.cpp)
target_link_libraries(mixed_paths PRIVATE foldsort_testing)
add_test(NAME codegen.mixed_paths COMMAND mixed_paths)

# The linker keeps the first copy of each instance, so both orders are tried.
add_library(fast_math_main OBJECT fast_math_main.cpp)
target_link_libraries(fast_math_main PRIVATE foldsort_testing)
foreach(level IN ITEMS O2 Os)
  add_library(fast_math_${level} OBJECT fast_math_unit.cpp)
  target_link_libraries(fast_math_${level} PRIVATE foldsort_testing)
  target_compile_options(fast_math_${level} PRIVATE -${level} -ffast-math)
  set(objects $<TARGET_OBJECTS:fast_math_${level}> $<TARGET_OBJECTS:fast_math_main>)
  foreach(place IN ITEMS first last)
    add_executable(fast_math_${level}_${place} ${objects})
    target_link_options(fast_math_${level}_${place} PRIVATE -ffast-math) # It flushes denormals.
    add_test(NAME codegen.fast_math.${level}.${place} COMMAND fast_math_${level}_${place})
    list(REVERSE objects)
  endforeach()
endforeach()
