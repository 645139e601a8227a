# Runs LINK, and fails if the code and data of FILE take more than LIMIT bytes.
cmake_minimum_required(VERSION 3.25)

execute_process(COMMAND ${LINK} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${SIZE} ${FILE} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCH "\n *([0-9]+)[ \t]+([0-9]+)" row "${table}")
math(EXPR bytes "${CMAKE_MATCH_1} + ${CMAKE_MATCH_2}")
if(bytes GREATER LIMIT)
  message(FATAL_ERROR "${FILE} takes ${bytes} bytes of flash, more than ${LIMIT}")
endif()
message(STATUS "${FILE} takes ${bytes} bytes of flash")
