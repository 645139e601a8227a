# Compiles SOURCE with the command COMPILE, and expects COUNT read-only constants, no code and nothing
# writable. Without position-independent code, pointers too need no patching at load time.
# HAS_VIEW allows inline functions and what they call, since a view of text points to its search.
if(NOT HAS_VIEW)
  set(INLINE_CODE WwU)
endif()
execute_process(COMMAND ${COMPILE} -fno-pic -c ${SOURCE} -o ${OBJECT} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${NM} ${OBJECT} OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)

string(REGEX MATCHALL " R constant_[a-z_]+" constants "${symbols}")
list(LENGTH constants count)
if(NOT count EQUAL COUNT)
  message(FATAL_ERROR "Expected ${COUNT} read-only constants:\n${symbols}")
endif()
if(symbols MATCHES " [TtDdBb${INLINE_CODE}] [^\n]*")
  message(FATAL_ERROR "The object holds more than constants:${CMAKE_MATCH_0}\n${symbols}")
endif()
