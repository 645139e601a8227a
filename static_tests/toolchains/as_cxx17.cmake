# As C++17, each public header under ROOT must give one short error, which says what to do.
cmake_minimum_required(VERSION 3.25)

set(most_bytes 1200)

file(GLOB headers RELATIVE ${ROOT}/include ${ROOT}/include/foldsort/*.hpp ${ROOT}/include/foldsort/*/*.hpp)
list(REMOVE_ITEM headers foldsort/core/version.hpp) # Any standard may ask for the version.
if(NOT headers)
  message(FATAL_ERROR "No headers under ${ROOT}")
endif()

set(ENV{LC_ALL} C)
foreach(header IN LISTS headers)
  execute_process(COMMAND ${COMPILE} -std=c++17 -fsyntax-only -include ${header} -x c++ /dev/null
    OUTPUT_VARIABLE output ERROR_VARIABLE output)
  string(REPLACE "${ROOT}/" "" output "${output}")
  string(REGEX MATCHALL "error: " errors "${output}")
  list(LENGTH errors count)
  string(LENGTH "${output}" bytes)
  if(NOT count EQUAL 1 OR bytes GREATER most_bytes OR NOT output MATCHES "foldsort needs C\\+\\+20")
    string(SUBSTRING "${output}" 0 ${most_bytes} output)
    message(SEND_ERROR "<${header}> gives ${count} errors in ${bytes} bytes:\n${output}")
  endif()
endforeach()
