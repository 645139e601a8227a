# Runs COMPILE, if given, and lists the symbols of FILE with NM. Some symbol must match each regular
# expression in PRESENT, and none may match ABSENT.
cmake_minimum_required(VERSION 3.25)

if(COMPILE)
  execute_process(COMMAND ${COMPILE} COMMAND_ERROR_IS_FATAL ANY)
endif()
execute_process(COMMAND ${NM} --demangle ${FILE} OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)

foreach(wanted IN LISTS PRESENT)
  if(NOT listing MATCHES "${wanted}")
    message(FATAL_ERROR "${FILE} has no symbol that matches `${wanted}`")
  endif()
endforeach()

string(REGEX REPLACE "[][;]" "_" listing "${listing}") # They mean something in a CMake list.
string(REPLACE "\n" ";" symbols "${listing}")
list(FILTER symbols INCLUDE REGEX "${ABSENT}")
if(symbols)
  list(JOIN symbols "\n" symbols)
  message(FATAL_ERROR "${FILE} must not have these symbols:\n${symbols}")
endif()
