# Compiles SOURCE as for a shared library. It must take at most 50 KB, which leaves no room for the
# source table or its literals, and have no data that the loader must patch.
execute_process(COMMAND ${COMPILE} -O2 -fPIC -c ${SOURCE} -o packed.o COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${OBJDUMP} -h packed.o OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)

set(bytes 0)
string(REGEX MATCHALL " \\.(text|rodata|data|bss)[^ ]* +[0-9a-f]+" sections "${listing}")
foreach(section IN LISTS sections)
  string(REGEX MATCH "[0-9a-f]+$" size "${section}")
  math(EXPR bytes "${bytes} + 0x${size}")
endforeach()
if(bytes LESS 20000 OR bytes GREATER 50000 OR listing MATCHES "\\.data\\.rel")
  message(FATAL_ERROR "${bytes} bytes:\n${listing}")
endif()
message(STATUS "${bytes} bytes")
