# Writes the library, less types/, as one header:
#
#   cmake -DOUTPUT=foldsort.hpp -P .cmake/single_header.cmake
cmake_minimum_required(VERSION 3.25)

if(NOT OUTPUT)
  message(FATAL_ERROR "Name the file to write, with -DOUTPUT=foldsort.hpp before -P")
endif()

# Appends a header after the headers that it includes, unless it is there already.
function(append header)
  get_property(done GLOBAL PROPERTY done)
  if(header IN_LIST done)
    return()
  endif()
  set_property(GLOBAL APPEND PROPERTY done ${header})

  file(READ ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../include/${header} text)
  string(REGEX MATCHALL "#include <foldsort/[^>]+>" includes "${text}")
  list(TRANSFORM includes REPLACE "#include <(.*)>" "\\1")
  foreach(include IN LISTS includes)
    append(${include})
  endforeach()

  string(REGEX REPLACE "#pragma once\n|#include <foldsort/[^\n]+\n" "" text "${text}")
  string(REGEX REPLACE "// IWYU pragma: [^\n]+\n" "" text "${text}") # They speak of separate files.
  string(REGEX REPLACE "\n\n\n+" "\n\n" text "${text}")
  file(APPEND ${OUTPUT} "\n// <${header}>\n${text}")
endfunction()

# A guard, since `#pragma once` warns when the text is pasted into a source file.
file(WRITE ${OUTPUT} "// foldsort in one header, generated from include/foldsort/.\n"
  "#ifndef FOLDSORT_DETAIL_SINGLE_HEADER\n#define FOLDSORT_DETAIL_SINGLE_HEADER\n")
# A sketch defines these before it includes anything, and the standard headers cannot bear that.
foreach(macro min max)
  file(APPEND ${OUTPUT} "#pragma push_macro(\"${macro}\")\n#undef ${macro}\n")
endforeach()
# Some headers put these two around their includes, which here no longer stand between them.
append(foldsort/core/detail/shadowing.hpp)
file(APPEND ${OUTPUT} "\nFOLDSORT_DETAIL_BEGIN_OWN_NAMES\n")
append(foldsort/foldsort.hpp)
append(foldsort/draw.hpp)
file(APPEND ${OUTPUT} "\nFOLDSORT_DETAIL_END_OWN_NAMES\n")
file(APPEND ${OUTPUT} "\n#pragma pop_macro(\"min\")\n#pragma pop_macro(\"max\")\n#endif\n")
