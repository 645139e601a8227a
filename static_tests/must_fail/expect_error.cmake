# Compiles one CASE of SOURCE with the command COMPILE, and judges the error.
cmake_minimum_required(VERSION 3.25)

set(most_messages 15)

file(READ ${SOURCE} text)
if(NOT text MATCHES "#ifdef ${CASE}\n((// expect: [^\n]*\n)+)")
  message(FATAL_ERROR "${CASE} has no `// expect:` line")
endif()
string(REGEX MATCHALL "// expect: [^\n]*" expectations "${CMAKE_MATCH_1}")
list(TRANSFORM expectations REPLACE "^// expect: " "")

# NDEBUG, because no check may depend on assert().
set(ENV{LC_ALL} C)
execute_process(COMMAND ${COMPILE} -fsyntax-only -DNDEBUG -D${CASE} ${SOURCE}
  RESULT_VARIABLE failed OUTPUT_VARIABLE output ERROR_VARIABLE output)
if(NOT failed)
  message(FATAL_ERROR "${CASE} compiled")
endif()

# Only the compiler's own words count, not the source lines that it quotes.
string(REPLACE ";" "," messages "${output}")
string(REPLACE "[" "(" messages "${messages}")
string(REPLACE "]" ")" messages "${messages}")
string(REGEX MATCHALL "(: (fatal error|error|warning|note): |:   +(in|required) )[^\n]*"
  messages "${messages}")

list(LENGTH messages count)
if(count GREATER most_messages)
  message(FATAL_ERROR "${count} messages, more than ${most_messages}:\n${output}")
endif()
foreach(expectation IN LISTS expectations)
  set(matching ${messages})
  list(FILTER matching INCLUDE REGEX "${expectation}")
  if(NOT matching)
    message(FATAL_ERROR "No message matches `${expectation}`:\n${output}")
  endif()
endforeach()
