# As C++17, each public header under ROOT that does not compile must say why, and stop the compiler.
cmake_minimum_required(VERSION 3.25)

set(most_errors 2) # Ours, and the fatal one that stops the rest.
set(most_bytes 1500)

file(GLOB headers RELATIVE ${ROOT}/include ${ROOT}/include/foldsort/*.hpp ${ROOT}/include/foldsort/*/*.hpp)
if(NOT headers)
  message(FATAL_ERROR "No headers under ${ROOT}")
endif()

set(ENV{LC_ALL} C)
foreach(header IN LISTS headers)
  execute_process(COMMAND ${COMPILE} -std=c++17 -fsyntax-only -include ${header} -x c++ /dev/null
    RESULT_VARIABLE failed OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(NOT failed AND NOT header STREQUAL foldsort/foldsort.hpp)
    continue()
  endif()
  string(REPLACE "${ROOT}/" "" output "${output}")
  string(REGEX MATCHALL "error: " errors "${output}")
  list(LENGTH errors count)
  string(LENGTH "${output}" bytes)
  if(count GREATER most_errors OR bytes GREATER most_bytes OR NOT output MATCHES "foldsort needs C\\+\\+20")
    string(SUBSTRING "${output}" 0 ${most_bytes} output)
    message(SEND_ERROR "<${header}> gives ${count} errors in ${bytes} bytes:\n${output}")
  endif()
endforeach()
