# Compiles one CASE of SOURCE with the command COMPILE, and judges the error; once with each of the
# macros in VARIANTS, if there are any.
cmake_minimum_required(VERSION 3.25)

set(most_messages 15)
set(most_bytes 2000) # In a case whose name begins with SHORT_.

file(READ ${SOURCE} text)
if(NOT text MATCHES "#ifdef ${CASE}\n((// expect: [^\n]*\n)+)")
  message(FATAL_ERROR "${CASE} has no `// expect:` line")
endif()
string(REGEX MATCHALL "// expect: [^\n]*" expectations "${CMAKE_MATCH_1}")
list(TRANSFORM expectations REPLACE "^// expect: " "")

function(compile_and_judge)
  # NDEBUG, because no check may depend on assert().
  set(ENV{LC_ALL} C)
  execute_process(COMMAND ${COMPILE} -fsyntax-only -DNDEBUG -DIN_A_CASE -D${CASE} ${ARGN} ${SOURCE}
    RESULT_VARIABLE failed OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(NOT failed)
    message(FATAL_ERROR "${CASE} ${ARGN} compiled")
  endif()

  string(REPLACE "${ROOT}/" "" output "${output}") # Where the checkout lies must not count.
  string(LENGTH "${output}" bytes)
  if(CASE MATCHES "^SHORT_" AND bytes GREATER most_bytes)
    message(FATAL_ERROR "${bytes} bytes, more than ${most_bytes}:\n${output}")
  endif()

  # A page that quotes the error must quote it as it is, less the casts round its strings.
  if(text MATCHES "// quoted in: ([^\n]*) for ${COMPILER}\n#ifdef ${CASE}\n")
    set(page ${CMAKE_MATCH_1})
    file(READ ${ROOT}/${page} manual)
    string(REGEX REPLACE "&(\"[^\"]*\")\\[0\\]" "\\1" plain "${output}")
    string(REGEX MATCH "```text\n([^\n]*foldsort: [^\n]*)\n```" quotation "${manual}")
    string(FIND "${plain}" "${CMAKE_MATCH_1}" place)
    if(NOT quotation OR place EQUAL -1)
      message(FATAL_ERROR "${page} does not quote this error:\n${output}")
    endif()
  endif()

  # Only the compiler's own words count, not the source lines that it quotes.
  string(REPLACE ";" "," messages "${output}")
  string(REPLACE "[" "(" messages "${messages}")
  string(REPLACE "]" ")" messages "${messages}")
  string(REGEX MATCHALL "the expression '[^\n]*" details "${messages}") # GCC 16 lists these apart.
  string(REGEX MATCHALL "(: (fatal error|error|warning|note): |:   +(in|required) )[^\n]*"
    messages "${messages}")

  list(LENGTH messages count)
  if(count GREATER most_messages)
    message(FATAL_ERROR "${count} messages, more than ${most_messages}:\n${output}")
  endif()
  foreach(expectation IN LISTS expectations)
    set(matching ${messages} ${details})
    list(FILTER matching INCLUDE REGEX "${expectation}")
    if(NOT matching)
      message(FATAL_ERROR "No message matches `${expectation}`:\n${output}")
    endif()
  endforeach()
endfunction()

separate_arguments(VARIANTS)
foreach(variant IN LISTS VARIANTS)
  compile_and_judge(-D${variant})
endforeach()
if(NOT VARIANTS)
  compile_and_judge()
endif()
