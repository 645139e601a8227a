# Links each of FUNCTIONS by itself, with the command LINK, into FILE. Fails if the code and data of
# one take more than LIMIT bytes, plus those of the function RIVAL if that is given.
cmake_minimum_required(VERSION 3.25)

function(flash_of function result)
  execute_process(COMMAND ${LINK} -Wl,--entry=${function},--require-defined=${function} -o ${FILE}
    COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${SIZE} ${FILE} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCH "\n *([0-9]+)[ \t]+([0-9]+)" row "${table}")
  math(EXPR bytes "${CMAKE_MATCH_1} + ${CMAKE_MATCH_2}")
  message(STATUS "${function} takes ${bytes} bytes of flash")
  set(${result} ${bytes} PARENT_SCOPE)
endfunction()

if(RIVAL)
  flash_of(${RIVAL} bytes)
  math(EXPR LIMIT "${LIMIT} + ${bytes}")
endif()
foreach(function IN LISTS FUNCTIONS)
  flash_of(${function} bytes)
  if(bytes GREATER LIMIT)
    message(FATAL_ERROR "${function} takes more than ${LIMIT} bytes of flash")
  endif()
endforeach()
